import { isInterrupted, type Budget } from '../genetic/budget';
import { Random } from '../random';
import type { Band } from './batch';
import { NO_ROOM } from './grid';
import { CLASH, Week } from './week';
import type { WeekProblem } from './week-problem';

export interface MergeRequest {
  problem: WeekProblem;
  bands: Band[];
  seed: number;
  budget: Budget;
}

/** By lesson. */
export interface Merged {
  /** Slot numbers. */
  starts: Int32Array;
  rooms: Int32Array;
  parts: number[][];
}

const MOST_ROUNDS = 4;

/** The work of one pass over all lessons. The merge needs two, whatever its budget. */
export function workPerPass({ courseOf, courses, days, periods }: WeekProblem): number {
  const workOf = (course: number): number =>
    0.5 + days * (0.08 + 0.006 * periods + 0.005 * courses[course].units.length);
  return courseOf.reduce((work, course) => work + workOf(course), 0);
}

class Merger {
  readonly week: Week;
  private readonly prices: Float64Array;

  constructor(
    private readonly problem: WeekProblem,
    private readonly random: Random,
  ) {
    this.week = new Week(problem);
    this.prices = new Float64Array(problem.days * problem.periods);
    for (const { lesson, day, period, room, parts } of problem.locks) {
      this.week.put(lesson, day, period);
      this.week.rooms.take(lesson, this.week.sittings[lesson], room, parts);
    }
  }

  /** The slot number where a lifted band costs least. Equals are settled by lot. */
  cheapestStart({ lessons, offsets, length }: Band): number {
    const { days, periods } = this.problem;
    const { prices } = this;
    prices.fill(0);
    for (let at = 0; at < lessons.length; at++) {
      for (let day = 0; day < days; day++)
        this.week.addPrices(lessons[at], offsets[at], day, prices);
    }
    const firstDay = this.random.below(days);
    let cheapest = firstDay * periods;
    for (let step = 0; step < days; step++) {
      const dayStart = ((firstDay + step) % days) * periods;
      for (let slot = dayStart; slot <= dayStart + Math.max(0, periods - length); slot++)
        if (prices[slot] < prices[cheapest]) cheapest = slot;
    }
    return cheapest;
  }

  /** Lessons whose planned room is free take it before the others look for one. */
  put({ lessons, offsets, rooms }: Band, start: number): void {
    const { periods, roomLists, roomListOf } = this.problem;
    const { week } = this;
    const homeless = lessons.filter((lesson, at) => {
      const period = Math.min((start % periods) + offsets[at], periods - 1);
      week.put(lesson, Math.floor(start / periods), period);
      const suits = roomLists[roomListOf[lesson]].rooms.includes(rooms[at]);
      return !suits || !week.rooms.tryTake(lesson, week.sittings[lesson], rooms[at]);
    });
    for (const lesson of homeless) week.rooms.takeBest(lesson, week.sittings[lesson]);
  }

  lift({ lessons }: Band): void {
    for (const lesson of lessons) this.week.lift(lesson);
  }

  /** Moves a lesson out of its band if it breaks a must there, and else to a cheaper free room. */
  mend(lesson: number): void {
    const { periods, roomLists, roomListOf } = this.problem;
    const { day, period, length } = this.week.sittings[lesson];
    const { rooms, surcharges } = roomLists[roomListOf[lesson]];
    const room = this.week.rooms.roomOf[lesson];
    const kept = surcharges[rooms.indexOf(room)] === 0 ? room : NO_ROOM;
    const alone = { length, lessons: [lesson], offsets: [0], rooms: [kept] };
    const start = day * periods + period;
    this.lift(alone);
    this.prices[start] = 0;
    this.week.addPrices(lesson, 0, day, this.prices);
    this.put(alone, this.prices[start] < CLASH ? start : this.cheapestStart(alone));
  }
}

/** Takes tied lessons out of their bands, and makes a band of each tie. */
function regroup({ ties, locks, lengths }: WeekProblem, bands: Band[]): [Band[], Band[]] {
  const locked = new Set(locks.map(({ lesson }) => lesson));
  const tied = new Set(ties.flat());
  const plannedRooms = new Map<number, number>();
  const rest = bands.map(({ length, lessons, offsets, rooms }): Band => {
    lessons.forEach((lesson, at) => tied.has(lesson) && plannedRooms.set(lesson, rooms[at]));
    const untied = (values: number[]): number[] => values.filter((_, at) => !tied.has(lessons[at]));
    return { length, lessons: untied(lessons), offsets: untied(offsets), rooms: untied(rooms) };
  });
  const tieBands = ties.map((tie): Band => {
    const lessons = tie.filter((lesson) => !locked.has(lesson));
    return {
      length: lessons.reduce((longest, lesson) => Math.max(longest, lengths[lesson]), 1),
      lessons,
      offsets: lessons.map(() => 0),
      rooms: lessons.map((lesson) => plannedRooms.get(lesson) ?? NO_ROOM),
    };
  });
  return [tieBands, rest];
}

/** Lays the blocks' bands over the week, each where it clashes least. Every lesson gets a start. */
export function mergeBands({ problem, bands, seed, budget }: MergeRequest): Merged {
  const merger = new Merger(problem, new Random(seed, 0x30000));
  const { week } = merger;
  const startOf = (lesson: number): number =>
    week.sittings[lesson].day * problem.periods + week.sittings[lesson].period;

  const [tieBands, untied] = regroup(problem, bands);
  const locked = new Set(problem.locks.map(({ lesson }) => lesson));
  const looseTies = tieBands.filter((band, at) => {
    const anchor = problem.ties[at].find((lesson) => locked.has(lesson));
    if (anchor !== undefined) merger.put(band, startOf(anchor));
    return anchor === undefined;
  });
  const movable = [...looseTies, ...untied].sort(
    (a, b) => b.length - a.length || b.lessons.length - a.lessons.length,
  );
  for (const band of movable) merger.put(band, merger.cheapestStart(band));

  // The first bands chose in an empty week, so each chooses again among all the others.
  const rounds = Math.min(MOST_ROUNDS, Math.floor(budget.work / workPerPass(problem)) - 2);
  for (let round = 0; round < rounds && !isInterrupted(budget); round++) {
    for (const band of movable) {
      merger.lift(band);
      merger.put(band, merger.cheapestStart(band));
    }
  }
  for (const band of untied) for (const lesson of band.lessons) merger.mend(lesson);

  const starts = problem.lengths.map((_, lesson) => startOf(lesson));
  return { starts, rooms: week.rooms.roomOf, parts: week.rooms.partsOf };
}
