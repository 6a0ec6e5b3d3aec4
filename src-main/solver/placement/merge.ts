import { isInterrupted, type Budget } from '../genetic/budget';
import { Random } from '../random';
import type { Band } from './batch';
import { NO_ROOM } from './grid';
import { CLASH, Week } from './week';
import type { WeekProblem } from './week-problem';

interface MergeRequest {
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

const LEAST_PASSES = 2;
const MOST_PASSES = 8;
const SHARE_OF_WORK = 0.3;

function workPerPass(problem: WeekProblem): number {
  const { courseOf, courses, days, periods, roomLists, roomListOf } = problem;
  return courseOf.reduce((work, course, lesson) => {
    const owners = courses[course].units.length + roomLists[roomListOf[lesson]].rooms.length / 2;
    return work + 0.8 + days * (0.15 + 0.012 * periods + 0.007 * owners);
  }, 1);
}

/** What the merge takes of a run's work. However little that is, it makes its least passes. */
export function mergeWorkOf(problem: WeekProblem, work: number): number {
  const pass = workPerPass(problem);
  return Math.min(MOST_PASSES * pass, Math.max(LEAST_PASSES * pass, work * SHARE_OF_WORK));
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

  /**
   * Moves a lesson out of its band if it breaks a must there, or finds no preferred room.
   * Says whether it breaks one still.
   */
  mend(lesson: number): boolean {
    const { periods, roomLists, roomListOf } = this.problem;
    const { week, prices } = this;
    const { day, period, length } = week.sittings[lesson];
    const { preferred } = roomLists[roomListOf[lesson]];
    const room = week.rooms.roomOf[lesson];
    const content = preferred.length === 0 || preferred.includes(room);
    const alone = { length, lessons: [lesson], offsets: [0], rooms: [content ? room : NO_ROOM] };
    let start = day * periods + period;
    this.lift(alone);
    prices[start] = 0;
    week.addPrices(lesson, 0, day, prices);
    if (!content || prices[start] >= CLASH) start = this.cheapestStart(alone);
    this.put(alone, start);
    return prices[start] >= CLASH;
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

  const sparePasses = Math.floor(budget.work / workPerPass(problem)) - LEAST_PASSES;
  // The first bands chose in an empty week, so each chooses again among all the others.
  for (let pass = 0; pass < Math.floor(sparePasses / 2); pass++) {
    for (const band of movable) {
      if (isInterrupted(budget)) break;
      merger.lift(band);
      merger.put(band, merger.cheapestStart(band));
    }
  }
  // Long lessons go first, so that the short ones on which they land can still give way.
  const loose = untied.flatMap(({ lessons }) => lessons);
  loose.sort((a, b) => problem.lengths[b] - problem.lengths[a]);
  for (let pass = 0; pass <= Math.max(0, Math.ceil(sparePasses / 2)); pass++) {
    const clashing = loose.filter((lesson) => merger.mend(lesson));
    if (clashing.length === 0 || isInterrupted(budget)) break;
  }

  const starts = problem.lengths.map((_, lesson) => startOf(lesson));
  return { starts, rooms: week.rooms.roomOf, parts: week.rooms.partsOf };
}
