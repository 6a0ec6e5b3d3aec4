import { holders, listAt, type Lists } from '../problem/lists';
import type { Random } from '../random';
import { COST_DUST } from './best';
import type { Costs } from './costs';
import { sizeOf } from './starts';

/** In a repair, a wish that costs less than this share of a move is not worth aiming at. */
const LEAST_SHARE_OF_A_MOVE = 0.3;

/** Finds the items of `Costs` that a timetable breaks or misses, and the lessons that they are about. */
export class Breaches {
  /** The items that some lesson's move could change. */
  readonly items: Int32Array;
  /** The first `count` are those that `find` last found. */
  readonly found: Int32Array;
  count = 0;
  /** By item. */
  private readonly lessons: ArrayLike<number>[];
  /** By item, the amount that no timetable avoids. */
  private readonly floor: Float64Array;

  constructor(
    private readonly costs: Costs,
    starts: Lists,
    private readonly random: Random,
  ) {
    const { problem, criteria, firstPlace } = costs;
    const { terms, tracks, trackCount, lessonCount, profile, profileVenues } = problem;
    const isPlaceable = (lesson: number): boolean => sizeOf(starts, lesson) > 0;
    const alone = Array.from({ length: lessonCount }, (_, lesson) =>
      isPlaceable(lesson) ? [lesson] : [],
    );
    const onTrack = holders(
      alone.map((_, lesson) => (isPlaceable(lesson) ? listAt(tracks, lesson) : [])),
      trackCount,
    );
    const allPlaceable = alone.every(({ length }) => length > 0);
    this.lessons = [
      ...onTrack.flatMap((own, track) =>
        Array<number[]>(terms.offsets[track + 1] - terms.offsets[track]).fill(own),
      ),
      ...criteria.all.map(({ lessons }) => (allPlaceable ? lessons : lessons.filter(isPlaceable))),
      ...alone,
      ...alone.map((own, lesson) =>
        problem.startRow[lesson] > 0 ||
        sizeOf(profileVenues, profile[lesson]) > 1 ||
        problem.venueSlotCost.length > 0
          ? own
          : [],
      ),
    ];
    this.items = Int32Array.from(this.lessons.keys()).filter(
      (item) => this.lessons[item].length > 0,
    );
    this.found = new Int32Array(this.items.length);
    this.floor = new Float64Array(this.lessons.length).fill(COST_DUST);
    for (const item of this.items) {
      if (item >= firstPlace) this.floor[item] += this.cheapestPlace(item - firstPlace, starts);
      const weight = costs.weightOf(item);
      if (weight > 0) this.floor[item] += (LEAST_SHARE_OF_A_MOVE * problem.moveCost) / weight;
    }
  }

  isBreached(item: number): boolean {
    return this.costs.amountOf(item) > this.floor[item];
  }

  /** How much of an item's amount a better timetable might be rid of. */
  excessOf(item: number): number {
    return this.costs.amountOf(item) - this.floor[item] + COST_DUST;
  }

  /** Lists those of some items that are breached, and answers how many are. */
  find(among = this.items): number {
    let count = 0;
    for (let at = 0; at < among.length; at++)
      if (this.isBreached(among[at])) this.found[count++] = among[at];
    return (this.count = count);
  }

  randomItem(): number {
    return this.found[this.random.below(this.count)];
  }

  /** A lesson of one of the breaches found. It has a start that it may take. */
  randomLesson(): number {
    const lessons = this.lessons[this.randomItem()];
    return lessons[this.random.below(lessons.length)];
  }

  private cheapestPlace(lesson: number, starts: Lists): number {
    const { startCost, startRow, venueCost, venueCount, profile, profileVenues } =
      this.costs.problem;
    const venue = profileVenues.items[profileVenues.offsets[profile[lesson]]];
    let cheapest = startRow[lesson] > 0 ? Infinity : 0;
    for (let at = starts.offsets[lesson]; at < starts.offsets[lesson + 1] && cheapest > 0; at++)
      cheapest = Math.min(cheapest, startCost[startRow[lesson] + starts.items[at]]);
    return cheapest + venueCost[profile[lesson] * venueCount + venue];
  }
}
