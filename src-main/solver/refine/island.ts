import type { GenerateOptions } from '@shared/generation';
import type { Problem, Solution } from '../problem/problem';
import { Random } from '../random';
import type { Anchor } from '../repair/anchor';
import { repairIsland } from '../repair/repair';
import { raise } from '../stop-flag';
import { COST_DUST, isBetter, type Score } from './best';
import { Board, type BoardMemory } from './board';
import { Clock, type Allowance } from './clock';
import { Evolution } from './evolution';
import { Reach } from './reach';
import { Searches } from './searches';
import { SearchState } from './state';

export interface IslandTask extends Allowance {
  problem: Problem;
  /** Where to begin. It may have clashes. */
  from: Solution;
  island: number;
  seed: number;
  board: BoardMemory;
  until: GenerateOptions['until'];
  /** The problem's firm wishes weigh `FIRM_FACTOR` times as much, and even a first timetable should keep them. */
  heedsFirmWishes: boolean;
  /** `from` is a timetable that people know, so making it valid should not also reshuffle it for its wishes. */
  isInUse: boolean;
  /** Makes it a repair of that timetable. */
  anchor?: Anchor;
  known?: Solution;
}

/** With no valid timetable in reach, the rest of the run goes to the wishes of the best one. */
const MOST_SHARE_FOR_MUSTS = 0.95;

/** One thread's whole search: reach a valid timetable, tidy it, then breed better ones in the time that is left. */
export function refineIsland(task: IslandTask): void {
  const { island, until, heedsFirmWishes, anchor, known } = task;
  const state = new SearchState(task.problem, new Random(task.seed, island));
  const { best } = state;
  const board = new Board(task.board);
  const clock = new Clock(task);
  let posted: Score = { broken: Infinity, cost: Infinity };

  /** Counts moves and posts any new best. Answers whether there is time, and anything to gain. */
  const pace = (moves: number): boolean => {
    clock.advance(moves);
    board.postMoves(island, clock.moves);
    if (isBetter(best, posted)) {
      board.post(island, best);
      posted = { broken: best.broken, cost: best.cost };
      if (state.isSolved) board.postValid(island);
    }
    return clock.left > 0 && posted.cost >= COST_DUST;
  };

  if (anchor) {
    const [settles, isScout] = [until !== 'time', island === 0];
    return repairIsland({ state, anchor, known, board, clock, pace, settles, isScout });
  }

  const seeksValid = (moves: number): boolean => {
    pace(moves);
    return clock.now < MOST_SHARE_FOR_MUSTS * clock.end && board.validAt === null;
  };
  new Reach(state, seeksValid, heedsFirmWishes).run(task.from);
  pace(0);
  if (until === 'feasible' && !state.isSolved && board.validAt !== null) return;
  state.adopt(board.bestPost(best) ?? best);

  const endsNow = until === 'feasible' && state.isSolved;
  if (!(endsNow && task.isInUse) && pace(0)) {
    const searches = new Searches(state, clock, pace);
    searches.tidy();
    if (endsNow && heedsFirmWishes) searches.keepFirmWishes();
    if (!endsNow && searches.canMove)
      new Evolution(state, searches, clock, board, until === 'settled').run();
  }
  if (endsNow || (state.isSolved && posted.cost < COST_DUST)) raise(task.stop);
}
