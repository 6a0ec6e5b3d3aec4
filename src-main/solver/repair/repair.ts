import type { Solution } from '../problem/problem';
import type { Board } from '../refine/board';
import type { Clock, Pace } from '../refine/clock';
import { Evolution } from '../refine/evolution';
import { Reach } from '../refine/reach';
import { Searches } from '../refine/searches';
import type { SearchState } from '../refine/state';
import type { Anchor } from './anchor';
import { Homing } from './homing';

/** The share of the time that the tethered search gets before any valid timetable will do, and that which both get. */
const TETHERED_SHARE = 0.4;
const REACHING_SHARE = 0.9;
/** In ticks: the tethered search's time on the scout, and on every island when a valid timetable is known. */
const TETHERED_BRIEFLY = 2000;
/** In ticks: how long a repair that is to settle goes on with no gain, and at most. */
const LEAST_PATIENCE = 800;
const MOST_FOR_EACH_STAGE = 2800;
/** The share of the time left that is kept for the wishes. */
const WISHES_SHARE = { tidying: 0.05, trading: 0.7 };

export interface Repairing {
  state: SearchState;
  anchor: Anchor;
  /** A valid timetable to fall back on, however far it is from the old one. */
  known?: Solution;
  board: Board;
  clock: Clock;
  pace: Pace;
  /** It ends when improvement has dried up. */
  settles: boolean;
  /** One island soon looks for any valid timetable, so that nobody waits long for the first. */
  isScout: boolean;
}

function makeValid(repairing: Repairing, homing: Homing): void {
  const { state, anchor, known, board, clock, pace, isScout } = repairing;
  // A timetable that lacks lessons may cost nothing, which is no reason to end.
  const until =
    (end: number): Pace =>
    (moves) => {
      pace(moves);
      return clock.now < end;
    };
  const tethered = until(
    Math.min(TETHERED_SHARE * clock.end, known || isScout ? TETHERED_BRIEFLY : Infinity),
  );
  // Once another island is valid, this one has as long again to find a way of its own.
  let othersValidAt = Infinity;
  homing.reach((moves) => {
    if (board.validAt !== null) othersValidAt = Math.min(othersValidAt, clock.now);
    return tethered(moves) && clock.now < othersValidAt + Math.max(LEAST_PATIENCE, othersValidAt);
  });
  if (!state.isSolved && board.validAt === null) {
    const inTime = until(REACHING_SHARE * clock.end);
    new Reach(state, (moves) => inTime(moves) && board.validAt === null).run(known ?? anchor.home);
  }
  pace(0);
  if (!state.isSolved) state.adopt(board.bestPost(state.best) ?? state.best);
}

/** One thread's repair: a valid timetable near the old one, then fewer moves, then the wishes. */
export function repairIsland(repairing: Repairing): void {
  const { state, anchor, board, clock, pace, settles } = repairing;
  const homing = new Homing(state, anchor);
  makeValid(repairing, homing);
  if (!state.isSolved || !pace(0)) return;

  /** Goes on for so many ticks; if the repair settles, only while it gains. */
  const stage = (ticks: number): Pace => {
    const began = clock.now;
    let [cost, gainedAt] = [state.best.cost, began];
    return (moves) => {
      if (state.best.cost < cost) [cost, gainedAt] = [state.best.cost, clock.now];
      const patience = Math.max(LEAST_PATIENCE, 2 * (gainedAt - began));
      const hasSettled = clock.now > Math.min(gainedAt + patience, began + MOST_FOR_EACH_STAGE);
      return pace(moves) && clock.now < began + ticks && !(settles && hasSettled);
    };
  };
  homing.shorten(stage(clock.left * (1 - WISHES_SHARE[anchor.trades ? 'trading' : 'tidying'])));
  pace(0);
  state.adopt(board.bestPost(state.best) ?? state.best);
  const searches = new Searches(state, clock, stage(clock.left));
  searches.tidy();
  if (anchor.trades && searches.canMove)
    new Evolution(state, searches, clock, board, settles).run();
  pace(0);
}
