import { before, countBits, spanOf } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { Measure, measureDay } from '../problem/measures';
import type { Problem } from '../problem/problem';

const NO_LIMIT = 10_000;

/** The musts on one track's week that further lessons can still mend, and the others. */
class Limits {
  gapsPerDay = NO_LIMIT;
  gapsPerWeek = NO_LIMIT;
  mostPerDay = NO_LIMIT;
  fewestPerDay = 0;
  fewestOnEmptyDay = 0;
  mostDays = NO_LIMIT;
  fewestDays = 0;
  lateDays = NO_LIMIT;
  /** Terms that only grow as lessons are added. */
  readonly growing: number[] = [];

  constructor({ terms, days, periods }: Problem, track: number) {
    for (
      let term = terms.offsets[track];
      term < terms.offsets[track + 1] && terms.must[term] === 1;
      term++
    ) {
      const [limit, extra, allowance] = [
        terms.limit[term],
        terms.extra[term],
        terms.allowance[term],
      ];
      const wholeDay = countBits(extra) >= periods;
      switch (terms.measure[term] as Measure) {
        case Measure.Gaps:
          if (allowance === 0) this.gapsPerDay = Math.min(this.gapsPerDay, limit);
          if (limit === 0) this.gapsPerWeek = Math.min(this.gapsPerWeek, allowance);
          break;
        case Measure.Under:
          this.fewestPerDay = Math.max(this.fewestPerDay, limit);
          this.fewestOnEmptyDay = Math.max(this.fewestOnEmptyDay, limit * extra);
          break;
        case Measure.Lateness:
          if (limit === 0) this.lateDays = Math.min(this.lateDays, allowance);
          break;
        case Measure.Unused:
          if (wholeDay) this.fewestDays = Math.max(this.fewestDays, days - allowance);
          break;
        case Measure.Used:
          if (wholeDay) this.mostDays = Math.min(this.mostDays, allowance);
          else this.growing.push(term);
          break;
        case Measure.Over:
          if (allowance === 0) this.mostPerDay = Math.min(this.mostPerDay, limit);
          else this.growing.push(term);
          break;
        case Measure.Span:
          this.mostPerDay = Math.min(this.mostPerDay, limit + allowance);
          this.growing.push(term);
          break;
        case Measure.LongRuns:
          this.growing.push(term);
          break;
        default:
        // The rest are judged only when the week is complete.
      }
    }
  }
}

/** Tells whether a partial week can still be completed within its musts. */
export class Outlook {
  private readonly limits: (Limits | null)[];

  constructor(private readonly grid: Grid) {
    const { problem } = grid;
    const { offsets, must } = problem.terms;
    this.limits = Array.from({ length: problem.trackCount }, (_, track) =>
      offsets[track + 1] > offsets[track] && must[offsets[track]] === 1
        ? new Limits(problem, track)
        : null,
    );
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
    const { busy, problem } = this.grid;
    const { days, open } = problem;
    const { gapsPerDay, gapsPerWeek, mostPerDay, fewestPerDay, lateDays } = limits;
    let short = 0;
    let placed = 0;
    let needed = 0;
    let usedDays = 0;
    let startsLate = 0;
    let keptGaps = 0;
    let forcedGaps = 0;
    let roomInUsedDays = 0;
    let roomInBestEmptyDay = 0;
    for (let cell = track * days, end = cell + days; cell < end; cell++) {
      const mask = busy[cell];
      const room = limits.mostDays < days ? Math.min(mostPerDay, countBits(open[cell])) : 0;
      if (mask === 0) {
        needed += limits.fewestOnEmptyDay;
        roomInBestEmptyDay = Math.max(roomInBestEmptyDay, room);
        continue;
      }
      const periods = countBits(mask);
      const lateness = lateDays === NO_LIMIT ? 0 : countBits(before(mask) & open[cell]);
      const late = lateness > 0 ? 1 : 0;
      // Once the first period is filled, the rest of the lateness is gaps.
      const reach = periods + lateness + countBits(spanOf(mask) & open[cell] & ~mask);
      const least = Math.max(periods + late, reach - gapsPerDay);
      const most = mostPerDay + (lateDays > 0 ? late : 0);
      const dayNeeds = Math.max(least, fewestPerDay);
      if (least > most) short += least - most;
      if (reach > most) forcedGaps += reach - Math.max(most, least);
      if (reach > dayNeeds) keptGaps += reach - dayNeeds;
      if (reach > fewestPerDay) startsLate += late;
      needed += dayNeeds;
      placed += periods;
      usedDays++;
      roomInUsedDays += room;
    }
    const load = problem.load[track];
    needed += Math.max(0, keptGaps - gapsPerWeek) - Math.min(lateDays, startsLate);
    if (limits.fewestOnEmptyDay === 0)
      needed += Math.max(0, limits.fewestDays - usedDays) * Math.max(1, fewestPerDay);
    short += Math.max(0, needed - load, forcedGaps - gapsPerWeek);
    if (usedDays > limits.mostDays) short += usedDays - limits.mostDays;
    else if (
      limits.mostDays < days &&
      roomInUsedDays + (limits.mostDays - usedDays) * roomInBestEmptyDay < load
    )
      short++;
    for (let at = 0; at < limits.growing.length; at++)
      short += this.amountOf(limits.growing[at], track);
    if (placed < load || short > 0) return short;
    const { offsets, must } = problem.terms;
    for (let term = offsets[track]; term < offsets[track + 1] && must[term] === 1; term++)
      short += this.amountOf(term, track);
    return short;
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
