import type { Criterion } from '../criteria/catalogue';
import { firstPeriod } from '../problem/bits';
import type { Grid } from '../problem/grid';
import type { Lists } from '../problem/lists';
import { measureDay, onlyGrows } from '../problem/measures';
import { FIRM_FACTOR, NOBODY, UNPLACED, type Problem } from '../problem/problem';
import { keepTerms } from '../problem/terms';
import type { Random } from '../random';
import { Breaches } from './breaches';
import { Costs } from './costs';

/** A wish's pressure at first, and its gain each time that it is blamed, where a lesson first weighs 1. */
const FIRST_PRESSURE = 5;
const GAIN = 2;
/** The typical weight to give when firm wishes count `FIRM_FACTOR` times: they then give way only in a hard corner. */
export const TYPICAL_BESIDE_FIRM = FIRM_FACTOR / 10;

/** Keeps only the terms that half a timetable can be judged by, since placing more lessons never meets them. */
function withGrowingWishes(problem: Problem): Problem {
  const { terms } = problem;
  return {
    ...problem,
    terms: keepTerms(terms, (term) => terms.must[term] === 0 && onlyGrows(terms.measure[term])),
  };
}

/** The wishes as an ejection search sees them: each weighs like a lesson, and grows heavier like one. */
export class Wishes {
  /** In the units of `Insertion.work`. */
  work = 0;
  private readonly costs: Costs;
  private readonly breaches: Breaches;
  private readonly items: Int32Array;
  /** By item: its weight, as a share of a typical wish's. */
  private readonly unit: Float64Array;
  private readonly dayStrain: Float64Array;

  /** The grid must be empty. */
  constructor(
    private readonly grid: Grid,
    starts: Lists,
    private readonly random: Random,
    typicalWeight: number,
  ) {
    const costs = (this.costs = new Costs(
      grid,
      withGrowingWishes(grid.problem),
      ({ must }) => !must,
    ));
    this.unit = costs.evenPressure.map((_, item) => costs.weightOf(item) / typicalWeight);
    costs.pressure = this.unit.map((unit) => unit * FIRST_PRESSURE);
    this.breaches = new Breaches(costs, starts, random);
    this.items = this.breaches.items.filter((item) => this.unit[item] > 0);
    this.dayStrain = new Float64Array(grid.problem.days);
  }

  /** As of the last commit. */
  get cost(): number {
    return this.costs.cost;
  }

  /** Commits the grid. */
  commit(): void {
    this.costs.price();
    this.costs.accept();
    this.work += 2;
  }

  /** The pressure of the wishes that the grid's journalled changes miss, less that of those they meet. */
  strain(): number {
    this.costs.price();
    this.costs.forget();
    this.work += 2;
    return this.costs.penaltyChange;
  }

  /** Adds, by slot, the strain that is quick to foresee for a ring: that on its times and its spread. */
  foresee(leader: number, bySlot: Float64Array): void {
    const { dayStrain } = this;
    const { days, periods, dayShift, slots, startRow, startCost, nextTied } = this.grid.problem;
    const { criteria, pressure, firstCriterion, firstPlace } = this.costs;
    const { offsets, items } = criteria.ofLesson;
    let lesson = leader;
    do {
      const row = startRow[lesson];
      for (let slot = 0; row > 0 && slot < slots; slot++)
        bySlot[slot] += pressure[firstPlace + lesson] * startCost[row + slot];
      for (let at = offsets[lesson]; at < offsets[lesson + 1]; at++) {
        const wish = criteria.all[items[at]];
        if (wish.name === 'spread') this.foreseeSpread(wish, pressure[firstCriterion + items[at]]);
      }
    } while ((lesson = nextTied[lesson]) !== leader);
    for (let day = 0; day < days; day++) {
      if (dayStrain[day] === 0) continue;
      for (let period = 0; period < periods; period++)
        bySlot[(day << dayShift) + period] += dayStrain[day];
      dayStrain[day] = 0;
    }
  }

  /** Presses a missed wish harder, and answers a lesson whose going would help it, or `NOBODY`. */
  blame(): number {
    const { costs, breaches, unit } = this;
    const { pressure } = costs;
    this.work += this.items.length >> 5;
    if (breaches.find(this.items) === 0) return NOBODY;
    // The lighter of two, so that wishes that nothing can meet come to be left alone.
    const first = breaches.randomItem();
    const second = breaches.randomItem();
    const item = pressure[first] / unit[first] <= pressure[second] / unit[second] ? first : second;
    pressure[item] += GAIN * unit[item];
    if (item >= costs.firstPlace) return item - costs.firstPlace;
    if (item < costs.firstCriterion) return this.culpritOfTerm(item);
    return this.culpritOf(costs.criteria.all[item - costs.firstCriterion], costs.amountOf(item));
  }

  private foreseeSpread({ lessons, limit }: Criterion, pressure: number): void {
    const { start, dayShift, problem } = this.grid;
    for (let at = 0; at < lessons.length; at++) {
      if (start[lessons[at]] === UNPLACED) continue;
      const day = start[lessons[at]] >> dayShift;
      for (
        let near = Math.max(0, day - limit + 1);
        near < Math.min(problem.days, day + limit);
        near++
      )
        this.dayStrain[near] += pressure * (limit - Math.abs(near - day));
    }
  }

  private culpritOf(wish: Criterion, amount: number): number {
    const { grid } = this;
    let culprit = NOBODY;
    let seen = 0;
    for (let at = 0; at < wish.lessons.length; at++) {
      const lesson = wish.lessons[at];
      const slot = grid.start[lesson];
      if (slot === UNPLACED) continue;
      grid.start[lesson] = UNPLACED;
      if (wish.amount(grid, wish) < amount && this.random.below(++seen) === 0) culprit = lesson;
      grid.start[lesson] = slot;
    }
    return culprit;
  }

  private culpritOfTerm(term: number): number {
    const { busy, owner, dayShift } = this.grid;
    const { terms, days, open, slots } = this.costs.problem;
    const track = terms.offsets.findLastIndex((first) => first <= term);
    let culprit = NOBODY;
    let seen = 0;
    for (let day = 0; day < days; day++) {
      const cell = track * days + day;
      if (
        measureDay(
          terms.measure[term],
          busy[cell],
          open[cell],
          terms.limit[term],
          terms.extra[term],
        ) === 0
      )
        continue;
      for (let left = busy[cell]; left !== 0; left &= left - 1) {
        if (this.random.below(++seen) === 0)
          culprit = owner[track * slots + (day << dayShift) + firstPeriod(left)];
      }
    }
    return culprit;
  }
}
