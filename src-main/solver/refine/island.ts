import { Grid } from '../problem/grid';
import type { Problem, Solution } from '../problem/problem';
import { Random } from '../random';
import { isRaised, raise, type StopFlag } from '../stop-flag';
import { Annealing } from './annealing';
import { Best, COST_DUST } from './best';
import { Board, type BoardMemory } from './board';
import { Costs } from './costs';
import { EjectionSearch } from './ejection';
import { listStarts, sizeOf } from './starts';

export interface IslandTask {
  problem: Problem;
  /** Where to begin. It may have clashes. */
  from: Solution;
  island: number;
  seed: number;
  board: BoardMemory;
  /** Raised by the user, or by an island that has all that was asked for. */
  stop: StopFlag;
  /** As a `Date.now()`. */
  endsAt: number;
  /** Replaces `endsAt` when set. */
  moves: number | null;
  untilValid: boolean;
}

export function refineIsland(task: IslandTask): void {
  const { problem, island, stop } = task;
  const board = new Board(task.board);
  const random = new Random(task.seed, island);
  const starts = listStarts(problem);
  const grid = new Grid(problem);
  const costs = new Costs(grid);
  const best = new Best(grid, costs);
  const floor = problem.leader.filter((_, lesson) => sizeOf(starts, lesson) === 0).length;
  const began = Date.now();
  let moves = 0;
  const spent = (): number =>
    isRaised(stop)
      ? 1
      : task.moves
        ? moves / task.moves
        : (Date.now() - began) / Math.max(1, task.endsAt - began);
  const adopt = (solution: Solution): void => {
    grid.load(solution);
    costs.price();
    costs.accept();
    best.offer();
    board.post(island, best);
  };
  const partial = new Grid(problem);
  const search = new EjectionSearch(partial, starts, random);
  search.begin(task.from);
  let fewest = Infinity;
  while (search.waitingCount > 0 && spent() < 0.9) {
    for (let step = 0; step < 100 && search.waitingCount > 0; step++, moves++) search.step();
    if (search.waitingCount < fewest) adopt(partial);
    fewest = Math.min(fewest, search.waitingCount);
  }
  adopt(partial);
  if (best.broken <= floor) board.postValid(island);
  if (best.broken <= floor && task.untilValid) return raise(stop);
  adopt(best);
  const annealing = new Annealing(grid, costs, starts, random);
  const from = spent();
  for (let now = from; now < 1 && annealing.canMove && best.cost > COST_DUST; now = spent()) {
    annealing.run(2000, 3 * 0.04 ** ((now - from) / (1 - from)), best);
    board.post(island, best);
    board.postMoves(island, (moves += 2000));
  }
}
