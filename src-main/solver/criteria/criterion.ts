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

export interface CriterionKind {
  watches: number;
  /** Equal to the plain rule's amount. */
  amount: Amount;
  /** Above 0 only if no way to place the unplaced lessons can meet the rule. Defaults to `amount`. */
  bound?: Amount;
}
