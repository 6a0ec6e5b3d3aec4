import { before, countBits, spanOf } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { measureDay } from '../problem/measures';
import { Limits, NO_LIMIT } from './limits';

/** What a day adds to its week. */
const enum Part {
  /** Periods by which the day is already too long. */
  Short,
  Placed,
  /** The periods that it needs in the end. */
  Needed,
  Used,
  StartsLate,
  /** Gaps that stay if it gets no more than it needs, and those that stay whatever it gets. */
  KeptGaps,
  ForcedGaps,
  /** The periods that it can hold, if it is used. */
  Room,
  Count,
}

const NEVER_SEEN = -1;

function setPart(
  parts: Int16Array,
  sums: Int16Array,
  row: number,
  week: number,
  part: Part,
  value: number,
): void {
  sums[week + part] += value - parts[row + part];
  parts[row + part] = value;
}

/** Tells whether a partial week can still be completed within its musts. */
export class Outlook {
  private readonly limits: (Limits | null)[];
  /** By track and day: the mask last seen, and its parts. A question seldom changes more than one day. */
  private readonly seen: Int32Array;
  private readonly parts: Int16Array;
  /** By track, the sums of its days' parts. */
  private readonly sums: Int16Array;
  /** For the growing terms: by term and day the measure, and by term their sum. */
  private readonly dayMeasures: Int16Array;
  private readonly weekMeasures: Int16Array;

  constructor(private readonly grid: Grid) {
    const { problem } = grid;
    const { trackCount, days } = problem;
    const { offsets, must } = problem.terms;
    this.limits = Array.from({ length: trackCount }, (_, track) =>
      offsets[track + 1] > offsets[track] && must[offsets[track]] === 1
        ? new Limits(problem, track)
        : null,
    );
    this.seen = new Int32Array(trackCount * days).fill(NEVER_SEEN);
    this.parts = new Int16Array(trackCount * days * Part.Count);
    this.sums = new Int16Array(trackCount * Part.Count);
    this.dayMeasures = new Int16Array(must.length * days);
    this.weekMeasures = new Int16Array(must.length);
  }

  hasMusts(track: number): boolean {
    return this.limits[track] !== null;
  }

  /**
   * Above 0 only if the track's unplaced periods cannot mend its week, and exact once there are none.
   * It counts the periods that each day needs in the end, and compares them with the track's load.
   */
  shortfall(track: number): number {
    const limits = this.limits[track];
    if (limits === null) return 0;
    const { seen, sums } = this;
    const { busy, problem } = this.grid;
    const { days, terms } = problem;
    for (let day = 0, cell = track * days; day < days; day++, cell++)
      if (busy[cell] !== seen[cell]) this.review(track, day, limits);

    const { gapsPerWeek, growing } = limits;
    const week = track * Part.Count;
    const load = problem.load[track];
    const usedDays = sums[week + Part.Used];
    let needed =
      sums[week + Part.Needed] +
      Math.max(0, sums[week + Part.KeptGaps] - gapsPerWeek) -
      Math.min(limits.lateDays, sums[week + Part.StartsLate]);
    if (limits.fewestOnEmptyDay === 0)
      needed += Math.max(0, limits.fewestDays - usedDays) * Math.max(1, limits.fewestPerDay);
    let short =
      sums[week + Part.Short] +
      Math.max(0, needed - load, sums[week + Part.ForcedGaps] - gapsPerWeek);
    if (usedDays > limits.mostDays) short += usedDays - limits.mostDays;
    else if (limits.mostDays < days && this.roomInWeek(track, limits) < load) short++;
    for (let at = 0; at < growing.length; at++)
      short += Math.max(0, this.weekMeasures[growing[at]] - terms.allowance[growing[at]]);
    if (sums[week + Part.Placed] < load || short > 0) return short;
    const { offsets, must } = terms;
    for (let term = offsets[track]; term < offsets[track + 1] && must[term] === 1; term++)
      short += this.amountOf(term, track);
    return short;
  }

  /** Brings one day's parts up to date. */
  private review(track: number, day: number, limits: Limits): void {
    const { parts, sums, dayMeasures } = this;
    const { days, terms } = this.grid.problem;
    const { gapsPerDay, mostPerDay, fewestPerDay, lateDays, growing } = limits;
    const cell = track * days + day;
    const mask = (this.seen[cell] = this.grid.busy[cell]);
    const open = this.grid.problem.open[cell];
    const used = mask === 0 ? 0 : 1;
    const periods = countBits(mask);
    const lateness = lateDays === NO_LIMIT ? 0 : used * countBits(before(mask) & open);
    const late = lateness > 0 ? 1 : 0;
    // Once the first period is filled, the rest of the lateness is gaps.
    const reach = periods + lateness + used * countBits(spanOf(mask) & open & ~mask);
    const least = Math.max(periods + late, reach - gapsPerDay);
    const most = mostPerDay + (lateDays > 0 ? late : 0);
    const needed = used === 1 ? Math.max(least, fewestPerDay) : limits.fewestOnEmptyDay;
    const room = limits.mostDays < days ? used * Math.min(mostPerDay, countBits(open)) : 0;

    const row = cell * Part.Count;
    const week = track * Part.Count;
    setPart(parts, sums, row, week, Part.Short, Math.max(0, least - most));
    setPart(parts, sums, row, week, Part.Placed, periods);
    setPart(parts, sums, row, week, Part.Needed, needed);
    setPart(parts, sums, row, week, Part.Used, used);
    setPart(parts, sums, row, week, Part.StartsLate, reach > fewestPerDay ? late : 0);
    setPart(parts, sums, row, week, Part.KeptGaps, Math.max(0, reach - needed));
    setPart(parts, sums, row, week, Part.ForcedGaps, Math.max(0, reach - Math.max(most, least)));
    setPart(parts, sums, row, week, Part.Room, room);
    for (let at = 0; at < growing.length; at++) {
      const term = growing[at];
      const value = measureDay(
        terms.measure[term],
        mask,
        open,
        terms.limit[term],
        terms.extra[term],
      );
      this.weekMeasures[term] += value - dayMeasures[term * days + day];
      dayMeasures[term * days + day] = value;
    }
  }

  /** The most periods that the days in use, and as many more as are allowed, can hold. */
  private roomInWeek(track: number, { mostDays, mostPerDay }: Limits): number {
    const { busy, problem } = this.grid;
    const spareDays = mostDays - this.sums[track * Part.Count + Part.Used];
    let roomiest = 0;
    for (
      let day = 0, cell = track * problem.days;
      day < problem.days && spareDays > 0;
      day++, cell++
    )
      if (busy[cell] === 0) roomiest = Math.max(roomiest, countBits(problem.open[cell]));
    return this.sums[track * Part.Count + Part.Room] + spareDays * Math.min(mostPerDay, roomiest);
  }

  private amountOf(term: number, track: number): number {
    const { busy, problem } = this.grid;
    const { terms, days, open } = problem;
    let sum = -terms.allowance[term];
    for (let cell = track * days, end = cell + days; cell < end; cell++) {
      sum += measureDay(
        terms.measure[term],
        busy[cell],
        open[cell],
        terms.limit[term],
        terms.extra[term],
      );
    }
    return Math.max(0, sum);
  }
}
