import { Grid } from '../problem/grid';
import type { Lists } from '../problem/lists';
import type { Problem, Solution } from '../problem/problem';
import type { Random } from '../random';
import { Best } from './best';
import { Breaches } from './breaches';
import { Costs } from './costs';
import { Moves } from './moves';
import { listStarts, sizeOf } from './starts';

/** What the searches of one island share: a priced timetable, and the best that it has been. */
export class SearchState {
  readonly grid: Grid;
  readonly costs: Costs;
  readonly best: Best;
  readonly starts: Lists;
  readonly moves: Moves;
  readonly breaches: Breaches;
  /** The lessons that no start suits. They stay unplaced, so `broken` cannot fall below their number. */
  readonly hopeless: number;

  constructor(
    readonly problem: Problem,
    readonly random: Random,
  ) {
    this.grid = new Grid(problem);
    this.costs = new Costs(this.grid);
    this.best = new Best(this.grid, this.costs);
    this.starts = listStarts(problem);
    this.moves = new Moves(this.grid, this.starts, random);
    this.breaches = new Breaches(this.costs, this.starts, random);
    this.hopeless = problem.leader.filter((_, lesson) => sizeOf(this.starts, lesson) === 0).length;
  }

  /** Whether the best timetable keeps every must that a search could. */
  get isSolved(): boolean {
    return this.best.broken <= this.hopeless;
  }

  /** Takes over a solution that is free of clashes. */
  adopt(solution: Solution): void {
    this.grid.load(solution);
    this.costs.price();
    this.costs.accept();
    this.best.offer();
  }
}
