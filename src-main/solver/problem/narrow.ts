import type { Placements } from '@shared/model/timetable';
import { countBits, runMask } from './bits';
import { strengthOf, type Draft } from './draft';
import { listAt } from './lists';
import type { Problem } from './problem';

const MUST = { must: true, weight: 1 };

function startsOf(draft: Draft, lesson: number): Int32Array {
  return draft.allowedStarts.subarray(lesson * draft.days, (lesson + 1) * draft.days);
}

/** Takes away the starts at which every venue of a lesson is closed. */
export function avoidClosedRooms(
  draft: Draft,
  venues: Pick<Problem, 'profile' | 'profileVenues' | 'venueClosed'>,
): void {
  draft.lessons.forEach((_, lesson) => {
    const closed = new Int32Array(draft.days).fill(-1);
    for (const venue of listAt(venues.profileVenues, venues.profile[lesson])) {
      for (let day = 0; day < draft.days; day++)
        closed[day] &= venues.venueClosed[venue * draft.days + day];
    }
    draft.avoid(lesson, closed, MUST);
  });
}

/** A lock outranks the rules, so a locked lesson keeps its start even where a must forbids it. */
export function applyLocks(draft: Draft, placements: Placements): Set<number> {
  const locked = new Set<number>();
  draft.lessons.forEach(({ id, length }, lesson) => {
    const placement = placements[id];
    if (!placement?.locked) return;
    const starts = startsOf(draft, lesson).fill(0);
    if (placement.day < draft.days && placement.period + length <= draft.periods)
      starts[placement.day] = 1 << placement.period;
    locked.add(lesson);
  });
  return locked;
}

/** Joins lessons that must start together into rings. Those that cannot are left to a criterion. */
export function tieLessons(
  draft: Draft,
  clashTracks: number[][],
): Pick<Problem, 'nextTied' | 'leader'> {
  const rings = draft.lessons.map((_, lesson) => [lesson]);
  for (const { rule, lessons } of draft.ties) {
    const ring = [...new Set(lessons.flatMap((lesson) => rings[lesson]))].sort((a, b) => a - b);
    const tracks = ring.flatMap((lesson) => clashTracks[lesson]);
    const common = startsOf(draft, ring[0]).map((_, day) =>
      ring.reduce((mask, lesson) => mask & startsOf(draft, lesson)[day], -1),
    );
    if (new Set(tracks).size < tracks.length || !common.some(Boolean)) {
      draft.addCriterion('sameStart', strengthOf(rule), lessons);
      continue;
    }
    for (const lesson of ring) {
      rings[lesson] = ring;
      startsOf(draft, lesson).set(common);
    }
  }
  return {
    leader: Int32Array.from(rings, (ring) => ring[0]),
    nextTied: Int32Array.from(
      rings,
      (ring, lesson) => ring[(ring.indexOf(lesson) + 1) % ring.length],
    ),
  };
}

/** Keeps other lessons off the periods of each lesson that has a single start. */
export function avoidPinned(
  draft: Draft,
  clashTracks: number[][],
  trackLessons: number[][],
  nextTied: Int32Array,
  locked: Set<number>,
): void {
  const isPinned = (lesson: number): boolean => {
    let count = 0;
    for (let day = 0; day < draft.days; day++)
      count += countBits(draft.allowedStarts[lesson * draft.days + day]);
    return count === 1;
  };
  // Locks go first, so that it is never a locked lesson that gives way to a rule.
  const pinned = [...new Set([...locked, ...draft.lessons.keys()])].filter(isPinned);
  const taken = pinned.map((lesson) =>
    startsOf(draft, lesson).map((start) => start * runMask(0, draft.lessons[lesson].length)),
  );
  pinned.forEach((lesson, at) => {
    if (!locked.has(lesson) && !isPinned(lesson)) return;
    for (const other of new Set(clashTracks[lesson].flatMap((track) => trackLessons[track]))) {
      if (other === lesson || (locked.has(other) && other < lesson)) continue;
      draft.avoid(other, taken[at], MUST);
      const row = other * draft.days;
      for (let tied = nextTied[other]; tied !== other; tied = nextTied[tied])
        draft.allowedStarts.copyWithin(tied * draft.days, row, row + draft.days);
    }
  });
}
