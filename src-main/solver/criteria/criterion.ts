import type { Grid } from '../problem/grid';
import type { CriterionSpec } from '../problem/problem';

/** Which changes to a lesson can alter an amount. */
export const enum Watch {
  Day = 1,
  Start = 2,
  Room = 4,
}

/**
 * Prices one rule on one set of lessons. It takes a lesson as absent when its start is `UNPLACED`,
 * even if the tracks still hold it: that is how a search asks what removing it would do.
 */
type Amount = (grid: Grid, spec: CriterionSpec) => number;

export type DayAmount = (grid: Grid, spec: CriterionSpec, day: number) => number;

/** The amount of two placed lessons, the earlier in the list first. */
export type PairAmount = (grid: Grid, a: number, b: number, limit: number) => number;

export interface CriterionKind {
  watches: number;
  /** Equal to the plain rule's amount. */
  amount: Amount;
  /** Above 0 only if no way to place the unplaced lessons can meet the rule. Defaults to `amount`. */
  bound?: Amount;
  /** For a rule whose amount is a sum over pairs, which lets a search name the culprits at once. */
  pair?: PairAmount | null;
  /** For a rule that judges each day by itself: the part of the amount that is this day's. */
  onDay?: DayAmount | null;
}
