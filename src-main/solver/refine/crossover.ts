import { listAt } from '../problem/lists';
import { UNPLACED, type Problem, type Solution } from '../problem/problem';
import type { Random } from '../random';

/** The most of a child that comes from its second parent. More would leave little of either after repair. */
const MOST_SHARE = 0.3;

/** Some days: the lessons that the donor has on them. */
function onSomeDays(
  { days, dayShift }: Problem,
  donor: Solution,
  random: Random,
): (lesson: number) => boolean {
  const first = random.below(days);
  const count = 1 + random.below(Math.max(1, Math.floor(days * MOST_SHARE)));
  return (lesson) => ((donor.start[lesson] >> dayShift) - first + days) % days < count;
}

/** The whole weeks of a few groups or teachers. */
function inSomeWeeks(
  { lessonCount, clashTracks, load }: Problem,
  _: Solution,
  random: Random,
): (lesson: number) => boolean {
  const chosen = new Set<number>();
  let wanted = random.fraction() * MOST_SHARE * lessonCount;
  do {
    const tracks = listAt(clashTracks, random.below(lessonCount));
    const track = tracks[random.below(tracks.length)] ?? -1;
    chosen.add(track);
    wanted -= Math.max(1, load[track] ?? 0);
  } while (wanted > 0);
  return (lesson) => listAt(clashTracks, lesson).some((track) => chosen.has(track));
}

/**
 * A child that keeps the donor's placements for whole days, or for the whole weeks of some groups and
 * teachers, and has the rest from `base`. Lessons of `base` that are in their way are left unplaced.
 */
export function cross(problem: Problem, base: Solution, donor: Solution, random: Random): Solution {
  const { lessonCount, leader, length, slots, clashTracks, venueTracks } = problem;
  const isChosen = (random.below(2) === 0 ? onSomeDays : inSomeWeeks)(problem, donor, random);
  const child = { start: base.start.slice(), venue: base.venue.slice() };
  const cellsOf = (lesson: number): number[] =>
    [...listAt(clashTracks, lesson), ...listAt(venueTracks, child.venue[lesson])].flatMap((track) =>
      Array.from(
        { length: length[lesson] },
        (_, step) => track * slots + child.start[lesson] + step,
      ),
    );
  const isGiven = new Uint8Array(lessonCount);
  for (let lesson = 0; lesson < lessonCount; lesson++) {
    if (donor.start[lesson] !== UNPLACED && isChosen(lesson)) isGiven[leader[lesson]] = 1;
  }
  const taken = new Set<number>();
  for (let lesson = 0; lesson < lessonCount; lesson++) {
    if (!isGiven[leader[lesson]]) continue;
    child.start[lesson] = donor.start[lesson];
    child.venue[lesson] = donor.venue[lesson];
    for (const cell of cellsOf(lesson)) taken.add(cell);
  }
  const displaced = new Set(
    leader.filter(
      (ring, lesson) =>
        !isGiven[ring] &&
        child.start[lesson] !== UNPLACED &&
        cellsOf(lesson).some((cell) => taken.has(cell)),
    ),
  );
  leader.forEach((ring, lesson) => {
    if (displaced.has(ring)) child.start[lesson] = UNPLACED;
  });
  return child;
}
