import { before, countBits, spanOf } from './bits';

/** What a term can count in one day of a track. */
export const enum Measure {
  /** 1 if a period of the `extra` mask is taught. */
  Used,
  /** 1 if no period of the `extra` mask is taught. */
  Unused,
  /** Periods over `limit`, at most `extra`. */
  Over,
  /** Periods under `limit`. An empty day counts only if `extra` is 1. */
  Under,
  /** Periods by which runs exceed `limit`, or the number of such runs if `extra` is 1. */
  LongRuns,
  /** Gaps over `limit`. */
  Gaps,
  /** Open periods before the first lesson, over `limit` and at most `extra`. */
  Lateness,
  /** Periods by which the span exceeds `limit`. */
  Span,
  Isolated,
  /** Periods under `limit` or over `extra`. */
  Uneven,
}

/** Whether adding a lesson can never lower the measure, so that half a week can be judged by it. */
export function onlyGrows(measure: Measure): boolean {
  return (
    measure === Measure.Used ||
    measure === Measure.Over ||
    measure === Measure.LongRuns ||
    measure === Measure.Span
  );
}

/** For an `extra` that caps a count. */
export const NO_CAP = 32;

export function measureDay(
  measure: Measure,
  busy: number,
  open: number,
  limit: number,
  extra: number,
): number {
  switch (measure) {
    case Measure.Isolated:
      return countBits(busy & ~(busy << 1) & ~(busy >> 1));
    case Measure.Gaps:
      return busy === 0 ? 0 : Math.max(0, countBits(spanOf(busy) & open & ~busy) - limit);
    case Measure.Over:
      return Math.min(extra, Math.max(0, countBits(busy) - limit));
    case Measure.Used:
      return (busy & extra) === 0 ? 0 : 1;
    case Measure.Unused:
      return (busy & extra) === 0 ? 1 : 0;
    case Measure.Under:
      return busy === 0 ? limit * extra : Math.max(0, limit - countBits(busy));
    case Measure.Lateness:
      return busy === 0 ? 0 : Math.min(extra, Math.max(0, countBits(before(busy) & open) - limit));
    case Measure.LongRuns: {
      // Each step takes the first period off every run.
      let beyond = busy;
      for (let step = 0; step < limit && beyond !== 0; step++) beyond &= beyond << 1;
      return countBits(extra === 1 ? beyond & ~(beyond << 1) : beyond);
    }
    case Measure.Span:
      return busy === 0 ? 0 : Math.max(0, countBits(spanOf(busy)) - limit);
    case Measure.Uneven: {
      const periods = countBits(busy);
      return Math.max(0, periods - extra, Math.min(limit, countBits(open)) - periods);
    }
  }
}
