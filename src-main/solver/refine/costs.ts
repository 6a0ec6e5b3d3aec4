import { loadCriteria, type Criteria } from '../criteria/catalogue';
import { Watch } from '../criteria/criterion';
import type { Grid } from '../problem/grid';
import { listAt, packLists, type Lists } from '../problem/lists';
import { measureDay } from '../problem/measures';
import { UNPLACED, type CriterionSpec, type Problem } from '../problem/problem';

/** What it costs to hold a lesson there, whatever else is placed. */
export function placementCost(
  problem: Problem,
  lesson: number,
  slot: number,
  venue: number,
): number {
  if (slot === UNPLACED) return 0;
  let cost =
    problem.startCost[problem.startRow[lesson] + slot] +
    problem.venueCost[problem.profile[lesson] * problem.venueCount + venue];
  if (problem.venueSlotCost.length === 0) return cost;
  for (let step = 0; step < problem.length[lesson]; step++)
    cost += problem.venueSlotCost[venue * problem.slots + slot + step];
  return cost;
}

/**
 * Prices a grid's journalled changes by looking only at what they touch.
 *
 * After the grid changes, call `price`, then `accept` or `reject`. Between such rounds the totals equal
 * those of the plain rules.
 */
export class Costs {
  /** The amount by which musts are broken, with 1 for each unplaced lesson. */
  broken = 0;
  /** The cost of the wishes. */
  cost = 0;
  brokenChange = 0;
  costChange = 0;
  /** The change in each item's amount, counted by its pressure. */
  penaltyChange = 0;

  /** By item: the terms, the criteria, each lesson's being unplaced, then each lesson's start and venue. */
  pressure: Float64Array;
  /** 1 for a must and 0 for a wish. A search may put its own pressures in its place. */
  readonly evenPressure: Float64Array;
  readonly criteria: Criteria;
  readonly firstCriterion: number;
  readonly firstLesson: number;
  readonly firstPlace: number;

  /** Everything remembered, in one array so that one log can undo it: see the offsets below. */
  private readonly memory: Int32Array;
  /** Before this: each term's sum over the days, then each criterion's amount. Here: by term and day, the measure. */
  private readonly dayValues: number;
  /** By track and day, the mask that was measured. */
  private readonly dayMasks: number;
  private readonly undoLog: Int32Array;
  private undoCount = 0;
  private readonly termTracks: Lists;
  private readonly pricedInRound: Int32Array;
  private round = 0;

  /** The grid must be empty. `problem` may leave out some of its terms, and `prices` some criteria. */
  constructor(
    readonly grid: Grid,
    readonly problem: Problem = grid.problem,
    prices: (spec: CriterionSpec) => boolean = () => true,
  ) {
    const { terms, days, trackCount, lessonCount } = problem;
    const termCount = terms.measure.length;

    this.criteria = loadCriteria(problem, prices);
    this.firstCriterion = termCount;
    this.firstLesson = this.dayValues = termCount + this.criteria.all.length;
    this.dayMasks = this.dayValues + termCount * days;
    this.memory = new Int32Array(this.dayMasks + trackCount * days);
    this.undoLog = new Int32Array(2 * (this.memory.length + termCount * days));
    this.firstPlace = this.firstLesson + lessonCount;
    this.pressure = this.evenPressure = new Float64Array(this.firstPlace + lessonCount).map(
      (_, item) => Number(this.isMust(item)),
    );
    this.pricedInRound = new Int32Array(this.criteria.all.length);
    const hasTerms = (track: number): boolean => terms.offsets[track + 1] > terms.offsets[track];
    this.termTracks = packLists(
      Array.from({ length: lessonCount }, (_, lesson) =>
        [...listAt(problem.tracks, lesson)].filter(hasTerms),
      ),
    );
    this.priceEmptyGrid();
  }

  private isMust(item: number): boolean {
    if (item >= this.firstLesson) return item < this.firstPlace;
    if (item >= this.firstCriterion) return this.criteria.all[item - this.firstCriterion].must;
    return this.problem.terms.must[item] === 1;
  }

  /** What 1 of a wish's amount costs; 0 for a must. */
  weightOf(item: number): number {
    if (this.isMust(item)) return 0;
    if (item >= this.firstPlace) return 1;
    if (item >= this.firstCriterion) return this.criteria.all[item - this.firstCriterion].weight;
    return this.problem.terms.weight[item];
  }

  /** The amount of a term or a criterion, 1 for an unplaced lesson, or the cost of a lesson's place. */
  amountOf(item: number): number {
    if (item >= this.firstPlace) {
      const lesson = item - this.firstPlace;
      return placementCost(this.problem, lesson, this.grid.start[lesson], this.grid.venue[lesson]);
    }
    if (item >= this.firstLesson)
      return Number(this.grid.start[item - this.firstLesson] === UNPLACED);
    if (item >= this.firstCriterion) return this.memory[item];
    return Math.max(0, this.memory[item] - this.problem.terms.allowance[item]);
  }

  /**
   * Works out the three changes. It gives up and answers false once the musts that it has found
   * newly broken weigh more than `mostPenalty`.
   */
  price(mostPenalty = Infinity): boolean {
    const { grid, problem, termTracks } = this;
    const { changed, changedCount, start, venue, oldStart, oldVenue, dayShift } = grid;
    this.brokenChange = this.costChange = this.penaltyChange = 0;
    if (++this.round === 0x3fffffff) this.pricedInRound.fill((this.round = 1) - 1);
    for (let at = 0; at < changedCount; at++) {
      const lesson = changed[at];
      const from = oldStart[lesson];
      const to = start[lesson];
      const fromDay = from >> dayShift;
      const toDay = to >> dayShift;
      let seen = (from === to ? 0 : Watch.Start) | (fromDay === toDay ? 0 : Watch.Day);
      if (venue[lesson] !== oldVenue[lesson]) seen |= Watch.Room;
      if ((from === UNPLACED) !== (to === UNPLACED)) {
        seen |= Watch.Room;
        this.charge(this.firstLesson + lesson, 1, 1, to === UNPLACED ? 1 : -1);
      }
      if (seen === 0) continue;
      this.charge(
        this.firstPlace + lesson,
        0,
        1,
        placementCost(problem, lesson, to, venue[lesson]) -
          placementCost(problem, lesson, from, oldVenue[lesson]),
      );
      this.priceCriteria(lesson, seen);
      if (this.penaltyChange > mostPenalty) return false;
    }
    for (let at = 0; at < changedCount; at++) {
      const lesson = changed[at];
      const fromDay = oldStart[lesson] >> dayShift;
      const toDay = start[lesson] >> dayShift;
      for (
        let item = termTracks.offsets[lesson], end = termTracks.offsets[lesson + 1];
        item < end;
        item++
      ) {
        this.priceDays(termTracks.items[item], fromDay, toDay);
      }
      if (this.penaltyChange > mostPenalty) return false;
    }
    return true;
  }

  accept(): void {
    this.broken += this.brokenChange;
    this.cost += this.costChange;
    this.undoCount = 0;
    this.grid.commit();
  }

  reject(): void {
    this.forget();
    this.grid.rollback();
  }

  /** Takes back a pricing, and leaves the grid's changes in its journal. */
  forget(): void {
    const { memory, undoLog } = this;
    for (let at = this.undoCount - 2; at >= 0; at -= 2) memory[undoLog[at]] = undoLog[at + 1];
    this.undoCount = 0;
  }

  private priceEmptyGrid(): void {
    const { trackCount, days, lessonCount, terms } = this.problem;
    for (let term = 0; term < this.firstCriterion; term++)
      this.charge(term, terms.must[term], terms.weight[term], this.amountOf(term));
    for (let track = 0; track < trackCount; track++) {
      for (let day = 0; day < days; day++) this.measure(track, day);
    }
    this.criteria.all.forEach((_, criterion) => this.priceCriterion(criterion));
    for (let lesson = 0; lesson < lessonCount; lesson++)
      this.charge(this.firstLesson + lesson, 1, 1, 1);
    this.accept();
  }

  private priceCriteria(lesson: number, seen: number): void {
    const { all, ofLesson } = this.criteria;
    for (let at = ofLesson.offsets[lesson], end = ofLesson.offsets[lesson + 1]; at < end; at++) {
      const criterion = ofLesson.items[at];
      if ((all[criterion].watches & seen) === 0 || this.pricedInRound[criterion] === this.round)
        continue;
      this.pricedInRound[criterion] = this.round;
      this.priceCriterion(criterion);
    }
  }

  private priceCriterion(number: number): void {
    const criterion = this.criteria.all[number];
    const item = this.firstCriterion + number;
    const amount = criterion.amount(this.grid, criterion);
    if (amount === this.memory[item]) return;
    this.charge(item, criterion.must ? 1 : 0, criterion.weight, amount - this.memory[item]);
    this.remember(item, amount);
  }

  /** A day is -1 for an unplaced lesson. A day whose mask is as it was costs what it did. */
  private priceDays(track: number, fromDay: number, toDay: number): void {
    const { memory } = this;
    const { busy } = this.grid;
    const row = track * this.problem.days;
    if (fromDay >= 0 && busy[row + fromDay] !== memory[this.dayMasks + row + fromDay])
      this.measure(track, fromDay);
    if (toDay >= 0 && busy[row + toDay] !== memory[this.dayMasks + row + toDay])
      this.measure(track, toDay);
  }

  private measure(track: number, day: number): void {
    const { memory } = this;
    const { terms, days } = this.problem;
    const busy = this.grid.busy[track * days + day];
    const open = this.problem.open[track * days + day];
    this.remember(this.dayMasks + track * days + day, busy);
    for (let term = terms.offsets[track], end = terms.offsets[track + 1]; term < end; term++) {
      const value = measureDay(
        terms.measure[term],
        busy,
        open,
        terms.limit[term],
        terms.extra[term],
      );
      const cell = this.dayValues + term * days + day;
      if (value === memory[cell]) continue;
      const over = memory[term] - terms.allowance[term];
      const change = value - memory[cell];
      this.remember(cell, value);
      this.remember(term, memory[term] + change);
      this.charge(
        term,
        terms.must[term],
        terms.weight[term],
        Math.max(0, over + change) - Math.max(0, over),
      );
    }
  }

  private charge(item: number, must: number, weight: number, change: number): void {
    if (must === 0) this.costChange += weight * change;
    else this.brokenChange += weight * change;
    this.penaltyChange += this.pressure[item] * change;
  }

  private remember(cell: number, value: number): void {
    this.undoLog[this.undoCount++] = cell;
    this.undoLog[this.undoCount++] = this.memory[cell];
    this.memory[cell] = value;
  }
}
