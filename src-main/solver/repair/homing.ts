import { UNPLACED, type Solution } from '../problem/problem';
import type { Pace } from '../refine/clock';
import type { SearchState } from '../refine/state';
import type { Anchor } from './anchor';
import { Tether } from './tether';

const STEPS_PER_ROUND = 64;
/** Until a timetable is valid, the tether is let out by this much times the root of the rounds. */
const PAYING_OUT = 2;
/** An episode sends home at most so many rings, and aims this far below the moves that it began with. */
const MOST_UNWOUND = 16;
const AMBITION = 2;
/** An episode's rounds lie between these, evenly on a scale of logarithms. */
const ROUNDS = { fewest: 15, most: 240 };
/** The share of episodes that may end with one move more. */
const UPHILL_SHARE = 0.1;
const DUST = 1e-6;

/** Finds a valid timetable that moves few lessons, and leaves it in the state's best. */
export class Homing {
  private readonly tether: Tether;
  private paced = 0;

  constructor(
    private readonly state: SearchState,
    private readonly anchor: Anchor,
  ) {
    this.tether = new Tether(state.problem, anchor, state.starts, state.random);
  }

  /** From the old timetable, ever further afield until nothing waits. */
  reach(pace: Pace): void {
    const { tether, state } = this;
    tether.begin(this.anchor.home);
    const displaced = tether.moved;
    let fewest = Infinity;
    for (let rounds = 1, going = true; going; rounds++) {
      if (tether.waiting.count < fewest) state.adopt(tether.grid);
      fewest = Math.min(fewest, tether.waiting.count);
      going =
        fewest > 0 &&
        this.round(
          2 * displaced + PAYING_OUT * Math.sqrt(rounds),
          () => tether.waiting.count < fewest,
          pace,
        );
    }
    if (tether.waiting.count < fewest) state.adopt(tether.grid);
  }

  /**
   * From the state's best, which must be valid. Each episode undoes a few linked moves and looks for a way
   * with no more, while the other chains stay closed.
   */
  shorten(pace: Pace): void {
    const { tether, state } = this;
    const { grid, waiting } = tether;
    const { random } = state;
    tether.begin(state.best);
    if (waiting.count > 0) return;
    const least = tether.leastMoved() + DUST;
    const kept: Solution = { start: grid.start.slice(), venue: grid.venue.slice() };
    let [moved, fewest] = [tether.moved, tether.moved];
    for (let going = true; going && fewest > least;) {
      this.unwind(1 + random.below(MOST_UNWOUND));
      const most = moved + Number(random.fraction() < UPHILL_SHARE) + DUST;
      const isDone = (): boolean => waiting.count === 0 && tether.moved <= most;
      let rounds = ROUNDS.fewest * (ROUNDS.most / ROUNDS.fewest) ** random.fraction();
      do going = this.round(moved - AMBITION, isDone, pace);
      while (going && !isDone() && --rounds > 0);
      if (!isDone()) {
        tether.restore(kept);
        continue;
      }
      moved = tether.moved;
      kept.start.set(grid.start);
      kept.venue.set(grid.venue);
      if (moved < fewest - DUST) state.adopt(grid);
      fewest = Math.min(fewest, moved);
    }
  }

  private round(target: number, isDone: () => boolean, pace: Pace): boolean {
    const { tether } = this;
    for (let step = 0; step < STEPS_PER_ROUND && !isDone(); step++) tether.step();
    tether.steer(target);
    const work = tether.work - this.paced;
    this.paced += work;
    return pace(1 + work);
  }

  /** Lifts a ring that has moved, and sends home those before and after it in its chain. Only they are left loose. */
  private unwind(most: number): void {
    const { tether } = this;
    const { grid, waiting } = tether;
    const strays = tether.leaders.filter((leader) => tether.distance[leader] > 0);
    for (const leader of tether.leaders) tether.loose.set(leader, false);
    tether.lift(strays[this.state.random.below(strays.length)]);
    for (let count = 0, before = -1; count > before;) {
      before = count;
      for (const leader of waiting.items.slice(0, waiting.count))
        if (count < most && tether.sendHome(leader, true)) count++;
      for (const leader of strays)
        if (count < most && grid.start[leader] !== UNPLACED && tether.sendHome(leader, false))
          count++;
    }
  }
}
