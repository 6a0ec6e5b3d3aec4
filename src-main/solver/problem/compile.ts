import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { Draft, type DraftTrack } from './draft';
import { holders, listAt, packLists } from './lists';
import { applyLocks, avoidClosedRooms, avoidPinned, tieLessons } from './narrow';
import { NO_ROOM, UNPLACED, type CriterionTable, type Problem, type Solution } from './problem';
import { share } from './share';
import { packTerms } from './terms';
import { translateRule } from './translate';
import { Venues } from './venues';

export interface Compiled {
  problem: Problem;
  toSolution(placements: Placements): Solution;
  toPlacements(solution: Solution): Placements;
}

/** Whether another track holds all of this one's lessons, and so finds all its clashes. */
function isCovered(track: number, tracks: DraftTrack[], lessonTracks: number[][]): boolean {
  const { lessons } = tracks[track];
  if (lessons.length < 2) return true;
  return lessonTracks[lessons[0]].some((other) => {
    const size = tracks[other].lessons.length;
    if (size < lessons.length || (size === lessons.length && other >= track)) return false;
    return lessons.every((lesson) => lessonTracks[lesson].includes(other));
  });
}

function packCriteria({ criteria }: Draft): CriterionTable {
  const all = [...criteria.values()]
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => Number(b.must) - Number(a.must));
  const names = [...new Set(all.map(({ name }) => name))];
  return {
    names,
    kind: new Uint8Array(all.map(({ name }) => names.indexOf(name))),
    must: new Uint8Array(all.map(({ must }) => Number(must))),
    weight: new Float64Array(all.map(({ weight }) => weight)),
    limit: new Int32Array(all.map(({ limit }) => limit)),
    lessons: packLists(all.map(({ lessons }) => lessons)),
    data: packLists(all.map(({ data }) => data)),
  };
}

/** Row 0 is all zeros, for the lessons that no wish about times touches. */
function packStartCosts({
  lessons,
  slots,
  startCosts,
}: Draft): Pick<Problem, 'startRow' | 'startCost'> {
  const startRow = new Int32Array(lessons.length);
  const startCost = new Float64Array((startCosts.size + 1) * slots);
  [...startCosts].forEach(([lesson, costs], at) => {
    startRow[lesson] = (at + 1) * slots;
    startCost.set(costs, startRow[lesson]);
  });
  return { startRow, startCost };
}

function buildProblem(draft: Draft, venues: Venues, placements: Placements): Problem {
  const { days, periods, dayShift, slots, breaks, lessons, tracks, allowedStarts } = draft;
  const tables = venues.tables(draft);
  const trackCount = tracks.length + draft.index.rooms.size;
  const lessonTracks = holders(
    tracks.map((track) => track.lessons),
    lessons.length,
  );
  const covered = tracks.map((_, track) => isCovered(track, tracks, lessonTracks));
  const clashTracks = lessonTracks.map((own, lesson) => {
    const choices = listAt(tables.profileVenues, tables.profile[lesson]);
    const rooms = choices.length === 1 ? listAt(tables.venueTracks, choices[0]) : [];
    return [...own.filter((track) => !covered[track]), ...rooms];
  });

  avoidClosedRooms(draft, tables);
  const locked = applyLocks(draft, placements);
  const ties = tieLessons(draft, clashTracks);
  avoidPinned(draft, clashTracks, holders(clashTracks, trackCount), ties.nextTied, locked);

  const open = new Int32Array(trackCount * days);
  const load = new Int32Array(trackCount);
  tracks.forEach((track, number) => {
    open.set(track.open, number * days);
    for (const lesson of track.lessons) load[number] += lessons[lesson].length;
  });
  // A covered track is kept up to date only if a rule reads it.
  const isRead = (track: number): boolean =>
    !covered[track] || tracks[track].terms.length > 0 || draft.watched.has(track);
  return {
    ...{ days, periods, dayShift, slots, breaks, allowedStarts, trackCount, open, load },
    ...{ ...ties, ...tables, ...packStartCosts(draft) },
    lessonCount: lessons.length,
    moveCost: 0,
    length: Int32Array.from(lessons, ({ length }) => length),
    tracks: packLists(lessonTracks.map((own) => own.filter(isRead))),
    clashTracks: packLists(clashTracks),
    terms: packTerms(Array.from({ length: trackCount }, (_, track) => tracks[track]?.terms ?? [])),
    criteria: packCriteria(draft),
  };
}

/**
 * Turns a school and its locks into flat arrays, with the way there and back for timetables.
 * A firm wish weighs `firmFactor` times its weight.
 */
export function compile(index: SchoolIndex, current: Placements, firmFactor = 1): Compiled {
  const draft = new Draft(index);
  for (const rule of index.school.rules) {
    if (rule.active)
      translateRule(draft, rule.firm ? { ...rule, weight: rule.weight * firmFactor } : rule);
  }
  const venues = new Venues(index, draft.lessons, current);
  const { lessons, days, periods, dayShift } = draft;
  return {
    problem: share(buildProblem(draft, venues, current)),
    toSolution(placements) {
      const start = new Int32Array(lessons.length).fill(UNPLACED);
      const venue = new Int32Array(lessons.length);
      lessons.forEach(({ id }, lesson) => {
        const placement = placements[id];
        if (!placement || placement.day >= days || placement.period >= periods) return;
        start[lesson] = (placement.day << dayShift) | placement.period;
        venue[lesson] = venues.numberOf(placement) ?? NO_ROOM;
      });
      return { start, venue };
    },
    toPlacements({ start, venue }) {
      // Locks are kept even for a lesson that is switched off, or that the search could not hold.
      const placements: Placements = Object.fromEntries(
        Object.entries(current).filter(([, placement]) => placement?.locked),
      );
      lessons.forEach(({ id }, lesson) => {
        if (start[lesson] === UNPLACED) return;
        const day = start[lesson] >> dayShift;
        const { roomId, partIds } = venues.list[venue[lesson]];
        const period = start[lesson] - (day << dayShift);
        placements[id] = {
          day,
          period,
          roomId,
          partIds: [...partIds],
          locked: current[id]?.locked ?? false,
        };
      });
      return placements;
    },
  };
}
