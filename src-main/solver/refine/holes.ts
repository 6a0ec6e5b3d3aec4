import { before, countBits, firstPeriod, spanOf } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { holders, listAt, packLists, type Lists } from '../problem/lists';
import { Measure } from '../problem/measures';
import type { Problem } from '../problem/problem';
import type { Random } from '../random';

/** Why an empty period of a track will have to be filled. */
const enum Need {
  /** The track has as many periods of lessons as of room for them. */
  Full = 1,
  NoGaps = 2,
  Early = 4,
}

function needsOfTerms({ terms }: Problem, track: number): number {
  let needs = 0;
  for (let term = terms.offsets[track]; term < terms.offsets[track + 1]; term++) {
    if (terms.must[term] === 0 || terms.limit[term] + terms.allowance[term] > 0) continue;
    if (terms.measure[term] === Measure.Gaps) needs |= Need.NoGaps;
    if (terms.measure[term] === Measure.Lateness) needs |= Need.Early;
  }
  return needs;
}

/**
 * Rewards for filling the periods that keep staying empty although they must be filled.
 *
 * Weights on lessons teach the search which lessons are hard to place. These teach it the other half:
 * which periods are hard to fill, such as one when most of a class's teachers are away.
 */
export class Holes {
  /** By leader and slot: the reward for starting there. */
  readonly reward: Float32Array;
  private readonly needs: Uint8Array;
  /** By track and day, the periods that some lesson can cover. */
  private readonly coverable: Int32Array;
  private readonly trackLessons: Lists;
  /** By lesson, its tracks that have a need. */
  private readonly needy: Lists;

  constructor(
    private readonly grid: Grid,
    private readonly random: Random,
  ) {
    const { problem } = grid;
    const { days, trackCount, lessonCount, length, allowedStarts } = problem;
    const own = Array.from({ length: lessonCount }, (_, lesson) => [
      ...new Set([...listAt(problem.tracks, lesson), ...listAt(problem.clashTracks, lesson)]),
    ]);
    const trackLessons = holders(own, trackCount);
    this.reward = new Float32Array(lessonCount * problem.slots);
    this.coverable = new Int32Array(trackCount * days);
    this.needs = Uint8Array.from(trackLessons, (lessons, track) => {
      let spare = -lessons.reduce((periods, lesson) => periods + length[lesson], 0);
      for (let day = 0; day < days; day++) {
        for (const lesson of lessons) {
          for (let step = 0; step < length[lesson]; step++)
            this.coverable[track * days + day] |= allowedStarts[lesson * days + day] << step;
        }
        spare += countBits(this.coverable[track * days + day]);
      }
      return (spare <= 0 ? Need.Full : 0) | needsOfTerms(problem, track);
    });
    this.trackLessons = packLists(trackLessons);
    this.needy = packLists(own.map((tracks) => tracks.filter((track) => this.needs[track] !== 0)));
  }

  /** Raises the reward for each hole in one of the lesson's tracks. */
  raise(lesson: number, amount: number): void {
    const { offsets, items } = this.needy;
    if (offsets[lesson] === offsets[lesson + 1]) return;
    const track = items[offsets[lesson] + this.random.below(offsets[lesson + 1] - offsets[lesson])];
    const { busy, problem } = this.grid;
    const needs = this.needs[track];
    for (let day = 0; day < problem.days; day++) {
      const mask = busy[track * problem.days + day];
      let wanted = needs & Need.Full ? -1 : 0;
      if (mask !== 0 && needs & Need.NoGaps) wanted |= spanOf(mask);
      if (mask !== 0 && needs & Need.Early) wanted |= before(mask);
      for (
        let left = wanted & ~mask & this.coverable[track * problem.days + day];
        left !== 0;
        left &= left - 1
      ) {
        this.raiseAt(track, day, firstPeriod(left), amount);
      }
    }
  }

  private raiseAt(track: number, day: number, period: number, amount: number): void {
    const { offsets, items } = this.trackLessons;
    const { slots, dayShift, length, leader } = this.grid.problem;
    for (let at = offsets[track]; at < offsets[track + 1]; at++) {
      const cell = leader[items[at]] * slots + (day << dayShift) + period;
      for (let back = Math.min(period, length[items[at]] - 1); back >= 0; back--)
        this.reward[cell - back] += amount;
    }
  }
}
