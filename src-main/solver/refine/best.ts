import type { Grid } from '../problem/grid';
import type { Solution } from '../problem/problem';
import type { Costs } from './costs';

export interface Score {
  broken: number;
  cost: number;
}

export type Scored = Solution & Score;

/** Below this, two costs differ only by the rounding of many small additions. */
export const COST_DUST = 1e-6;

export function isBetter(a: Score, b: Score): boolean {
  return a.broken < b.broken || (a.broken === b.broken && a.cost < b.cost - COST_DUST);
}

/** The best timetable that one grid has held. */
export class Best implements Scored {
  readonly start: Int32Array;
  readonly venue: Int32Array;
  broken = Infinity;
  cost = Infinity;

  constructor(
    private readonly grid: Grid,
    private readonly costs: Costs,
  ) {
    this.start = grid.start.slice();
    this.venue = grid.venue.slice();
  }

  /** Makes the next offer win. */
  forget(): void {
    this.broken = this.cost = Infinity;
  }

  copy(): Scored {
    const { start, venue, broken, cost } = this;
    return { start: start.slice(), venue: venue.slice(), broken, cost };
  }

  /** Keeps the grid's timetable if it is better. The costs must be up to date. */
  offer(): void {
    if (!isBetter(this.costs, this)) return;
    this.start.set(this.grid.start);
    this.venue.set(this.grid.venue);
    this.broken = this.costs.broken;
    this.cost = this.costs.cost;
  }
}
