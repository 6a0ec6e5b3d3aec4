import { isBetter, type Scored } from './best';
import type { Board } from './board';
import type { Clock } from './clock';
import { cross } from './crossover';
import { Population } from './population';
import { SEARCH_NAMES, type Searches } from './searches';
import type { SearchState } from './state';

/** With more of the cost in wishes about whole weeks than this, nothing does as well as one long cooling. */
const MOST_WHOLE_WEEK_SHARE = 0.2;
/** Each cooling's share of the time then left. The short ones give an early Stop something good to keep. */
const COOLINGS = [0.02, 0.06, 1];
/** A generation's length in ticks: the most of a least, a part for each lesson, and a share of the time so far. */
const LEAST_TICKS = 40;
const TICKS_PER_LESSON = 0.1;
const SHARE_OF_TIME_SO_FAR = 0.15;
/** A search's credit falls by this factor in a turn that gains nothing, but never below the least. */
const CREDIT_KEPT = 0.6;
const LEAST_CREDIT = 0.15;
const IDLE_GENERATIONS_BEFORE_CROSSOVER = 3;
const CROSSOVER_SHARE = 0.5;
/** Improvement has dried up when the cost has not fallen by this share in so many times the time that the last such fall took. */
const LEAST_GAIN = 0.02;
const PATIENCE = 3;
const LEAST_PATIENCE_IN_GENERATIONS = 40;

/** One island's genetic algorithm over whole timetables. The searches are its mutations. */
export class Evolution {
  private readonly population: Population;
  private readonly shortest: number;
  private lastGain: { cost: number; at: number };

  /** It starts from the state's best. With `settles`, it ends when improvement has dried up. */
  constructor(
    private readonly state: SearchState,
    private readonly searches: Searches,
    private readonly clock: Clock,
    private readonly board: Board,
    private readonly settles: boolean,
  ) {
    this.population = new Population(state.best.copy());
    this.shortest = Math.max(LEAST_TICKS, TICKS_PER_LESSON * state.problem.lessonCount);
    this.lastGain = { cost: state.best.cost, at: clock.now };
  }

  run(): void {
    if (this.state.isSolved && this.searches.wholeWeekShare() <= MOST_WHOLE_WEEK_SHARE)
      this.breed();
    else this.anneal();
  }

  private breed(): void {
    const { state, searches, clock, population } = this;
    const turns = SEARCH_NAMES.map((name) => ({ name, credit: 1, due: 0 }));
    for (let idle = 0; this.goesOn();) {
      const { elite } = population;
      const turn = turns.reduce((next, other) => (other.due < next.due ? other : next));
      const ticks = Math.max(this.shortest, SHARE_OF_TIME_SO_FAR * clock.now);
      const crosses =
        idle >= IDLE_GENERATIONS_BEFORE_CROSSOVER && state.random.fraction() < CROSSOVER_SHARE;
      const parents = crosses ? population.parents(state.random) : null;
      state.best.forget();
      if (!parents || !searches.repair(cross(state.problem, ...parents, state.random), ticks))
        state.adopt(elite);
      searches.run(turn.name, ticks);
      const gained = isBetter(state.best, elite);
      population.admit(state.best.copy());
      idle = gained ? 0 : idle + 1;
      turn.credit = Math.max(LEAST_CREDIT, CREDIT_KEPT * (turn.credit + Number(gained)));
      turn.due += 1 / turn.credit;
    }
  }

  private anneal(): void {
    const { state, searches, clock, population, board } = this;
    for (let round = 0; this.goesOn(); round++) {
      // What an earlier, quicker cooling found is no reason to give this one up.
      const earlier = population.elite;
      const migrant = (): Scored | null =>
        board.bestPost(isBetter(state.best, earlier) ? state.best : earlier);
      state.adopt(earlier);
      searches.run(
        'anneal',
        this.settles ? this.doubling(round) : (COOLINGS[round] ?? 1) * clock.left,
        migrant,
      );
      population.admit(state.best.copy());
    }
  }

  /** Takes all the time that is left if no longer cooling would fit after it. */
  private doubling(round: number): number {
    const ticks = 2 ** (round + 1) * this.shortest;
    return 3 * ticks < this.clock.left ? ticks : this.clock.left;
  }

  /** Takes in any better timetable from another island, and answers whether to go on. */
  private goesOn(): boolean {
    const { population, clock } = this;
    if (!this.searches.canGoOn) return false;
    const migrant = this.board.bestPost(population.elite);
    if (migrant) population.admit(migrant);
    const { cost } = population.elite;
    if (cost < (1 - LEAST_GAIN) * this.lastGain.cost) this.lastGain = { cost, at: clock.now };
    const patience = Math.max(
      PATIENCE * this.lastGain.at,
      LEAST_PATIENCE_IN_GENERATIONS * this.shortest,
    );
    return !this.settles || clock.now < patience;
  }
}
