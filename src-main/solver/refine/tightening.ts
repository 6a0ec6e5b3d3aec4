import { Grid } from '../problem/grid';
import { NOBODY, type Solution } from '../problem/problem';
import { COST_DUST } from './best';
import type { Pace } from './clock';
import { EjectionSearch, STEPS_PER_CHECK } from './ejection';
import type { SearchState } from './state';
import { Wishes } from './wishes';

/** The share of steps that blame a wish while the lessons placed so far already cost too much. */
const BLAME_SHARE = 0.3;

/**
 * The ejection search again, with the wishes weighed like lessons. Whenever the timetable would be no
 * better than the best, a missed wish evicts one of its lessons. It makes the long chains of moves that a
 * full school needs to be rid of one missed wish.
 */
export class Tightening {
  private readonly grid: Grid;
  private readonly wishes: Wishes;
  private readonly ejection: EjectionSearch;
  /** The cost of the best timetable when the last run ended. */
  private leftAt = NaN;

  constructor(
    private readonly state: SearchState,
    typicalWeight: number,
  ) {
    const { problem, starts, random } = state;
    this.grid = new Grid(problem);
    this.wishes = new Wishes(this.grid, starts, random, typicalWeight);
    this.ejection = new EjectionSearch(this.grid, starts, random, this.wishes);
  }

  /** Goes on from the state's best, or from where it left off if that is no better than it was. */
  run(pace: Pace): void {
    const { ejection, state } = this;
    if (!(Math.abs(state.best.cost - this.leftAt) < COST_DUST)) ejection.begin(state.best);
    let before;
    do {
      before = ejection.work;
      for (let step = 0; step < STEPS_PER_CHECK; step++) this.step();
    } while (pace(1 + ejection.work - before));
    this.leftAt = state.best.cost;
  }

  /** Makes a valid timetable of one that has clashes, as the state's timetable. Answers whether it did. */
  repair(from: Solution, pace: Pace): boolean {
    const { ejection } = this;
    this.leftAt = NaN;
    ejection.begin(from);
    for (let going = true; going && ejection.waitingCount > 0;) {
      const before = ejection.work;
      for (let step = 0; step < STEPS_PER_CHECK && ejection.waitingCount > 0; step++)
        ejection.step();
      going = pace(ejection.work - before);
    }
    if (ejection.waitingCount === 0) this.state.adopt(this.grid);
    return ejection.waitingCount === 0;
  }

  private step(): void {
    const { ejection, wishes, state } = this;
    const costsTooMuch = wishes.cost > state.best.cost - COST_DUST;
    if (ejection.waitingCount > 0) {
      if (!costsTooMuch || state.random.fraction() >= BLAME_SHARE) return ejection.step();
    } else if (!costsTooMuch) {
      state.adopt(this.grid);
    }
    const culprit = wishes.blame();
    if (culprit !== NOBODY) ejection.evict(culprit);
  }
}
