import { countBits } from '../problem/bits';
import { Measure } from '../problem/measures';
import type { Problem } from '../problem/problem';

export const NO_LIMIT = 10_000;

/** The musts on one track's week that further lessons can still mend, and the others. */
export class Limits {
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
