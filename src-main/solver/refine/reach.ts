import { Grid } from '../problem/grid';
import type { Solution } from '../problem/problem';
import type { Pace } from './clock';
import { EjectionSearch, STEPS_PER_CHECK } from './ejection';
import { Mending } from './mending';
import { MOVES_PER_ROUND } from './walk';
import { TYPICAL_BESIDE_FIRM, Wishes } from './wishes';

import type { SearchState } from './state';

/** How long a search may go without progress in the first turn, in moves for each lesson. */
const PATIENCE_PER_LESSON = 300;
const LEAST_PATIENCE = 50_000;
const PATIENCE_GROWTH = 1.3;
const MENDING_SHARE = 0.4;
const IDLE_TURNS_BEFORE_RESTART = 5;
/** How often, in moves, a long turn prices its fullest timetable so that progress can be shown. */
const SHOW_EVERY = 50_000;

/**
 * Looks for a timetable that breaks no must. The ejection search and mending take turns, each going on
 * from the other, because each is stuck where the other is not. Turns are counted in moves, never timed.
 */
export class Reach {
  private readonly partial: Grid;
  private readonly ejection: EjectionSearch;
  private mending: Mending | undefined;
  private going = true;

  constructor(
    private readonly state: SearchState,
    private readonly pace: Pace,
    heedsWishes = false,
  ) {
    this.partial = new Grid(state.problem);
    const wishes = heedsWishes
      ? new Wishes(this.partial, state.starts, state.random, TYPICAL_BESIDE_FIRM)
      : null;
    this.ejection = new EjectionSearch(this.partial, state.starts, state.random, wishes);
  }

  /** `from` may have clashes. The result is the state's best.  */
  run(from: Solution): void {
    const { state } = this;
    let patience = Math.max(LEAST_PATIENCE, PATIENCE_PER_LESSON * state.problem.lessonCount);
    let fewestSinceRestart = Infinity;
    let idleTurns = 0;
    this.ejection.begin(from);
    for (;;) {
      const fewest = this.eject(patience);
      this.mend(patience * MENDING_SHARE);
      if (state.isSolved || !this.going) return;
      idleTurns = fewest < fewestSinceRestart ? 0 : idleTurns + 1;

      fewestSinceRestart = Math.min(fewest, fewestSinceRestart);
      patience *= PATIENCE_GROWTH;
      if (idleTurns < IDLE_TURNS_BEFORE_RESTART) {
        this.ejection.begin(state.grid);
      } else {
        fewestSinceRestart = Infinity;
        this.ejection.restart();
      }
    }
  }

  /** Leaves the state at the fullest timetable of the turn, and answers how many rings that lacks. */
  private eject(patience: number): number {
    const { ejection, partial, state } = this;
    const fullest = { start: partial.start.slice(), venue: partial.venue.slice() };
    let fewest = ejection.waitingCount;
    let progressAt = ejection.work;
    let shownAt = ejection.work;
    while (this.going && fewest > 0 && ejection.work - progressAt < patience) {
      const before = ejection.work;
      for (let step = 0; step < STEPS_PER_CHECK && fewest > 0; step++) {
        ejection.step();
        if (ejection.waitingCount >= fewest) continue;
        fewest = ejection.waitingCount;
        progressAt = ejection.work;
        fullest.start.set(partial.start);
        fullest.venue.set(partial.venue);
      }
      if (progressAt > shownAt && ejection.work - shownAt > SHOW_EVERY) {
        state.adopt(fullest);
        shownAt = ejection.work;
      }
      this.going = this.pace(ejection.work - before);
    }
    state.adopt(fullest);
    return fewest;
  }

  private mend(patience: number): void {
    const { state } = this;
    let least = state.costs.broken;
    for (let idle = 0; this.going && !state.isSolved && idle < patience; idle += MOVES_PER_ROUND) {
      this.mending ??= new Mending(state);
      this.mending.round();
      if (state.costs.broken < least) [least, idle] = [state.costs.broken, 0];
      this.going = this.pace(MOVES_PER_ROUND);
    }
  }
}
