import { UNPLACED, type Problem, type Solution } from '../problem/problem';
import { Random } from '../random';
import { isRaised, raise, type StopFlag } from '../stop-flag';
import { Annealing } from './annealing';
import { COST_DUST, isBetter, type Score } from './best';
import { Board, type BoardMemory } from './board';
import { Reach } from './reach';
import { SearchState } from './state';

export interface IslandTask {
  problem: Problem;
  /** The problem with its firm wishes as musts, if it has any. */
  strict: Problem | null;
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
  /** `from` is a timetable that people know, so making it valid should not also reshuffle it for its wishes. */
  isInUse: boolean;
}

/** With no valid timetable in reach, the rest of the run goes to the wishes of the best one. */
const MOST_SHARE_FOR_MUSTS = 0.95;
const MOST_SHARE_FOR_FIRM_WISHES = 0.5;
const IDLE_TURNS_FOR_FIRM_WISHES = 1;
const MOVES_PER_CHECK = 1000;
/** The quick descent that even a first valid timetable gets. */
const TIDYING_MOVES_PER_LESSON = 60;
/** Temperatures, as multiples of a small rise in cost. */
const COLDEST = 0.12;
const HOTTEST = 1;
/** What the descent leaves for each lesson shows how deep the school's valleys are, so adds heat. */
const HEAT_PER_COST_LEFT = 5;
/** Each cooling's share of the time then left. The short ones give an early Stop something good to keep. */
const COOLINGS = [0.03, 0.1, 1];
/** How far into a cooling an island gives up its timetable for a better one. */
const MIGRATIONS = [0.6, 0.75, 0.9];

/** One thread's whole search: reach a valid timetable, tidy it, then anneal it for the time that is left. */
class Island {
  private readonly state: SearchState;
  private readonly board: Board;
  private readonly startedAt = Date.now();
  private moves = 0;
  private posted: Score = { broken: Infinity, cost: Infinity };

  constructor(private readonly task: IslandTask) {
    this.state = new SearchState(task.problem, new Random(task.seed, task.island));
    this.board = new Board(task.board);
  }

  run(): void {
    const { state, board, task } = this;
    const from = task.strict && !task.isInUse ? this.tryFirmWishes(task.strict) : task.from;
    new Reach(state, (moves) => this.goesOn(moves, MOST_SHARE_FOR_MUSTS)).run(from);
    this.advance(0);
    if (!state.isSolved && task.untilValid && board.validAt !== null) return;
    state.adopt(board.bestPost(state.best) ?? state.best);
    state.costs.evenPressure();
    if (!(state.isSolved && task.untilValid && task.isInUse)) this.improve(new Annealing(state));
    if (state.isSolved && (task.untilValid || this.isFlawless)) raise(task.stop);
  }

  /** Gets as near as it can to a timetable that keeps the firm wishes too. */
  private tryFirmWishes(problem: Problem): Solution {
    const strict = new SearchState(problem, this.state.random);
    let shown = Infinity;
    const pace = (moves: number): boolean => {
      // Progress is shown, but a full timetable is held back: it might be valid, and end the search.
      const { broken, start } = strict.best;
      if (broken < shown && start.includes(UNPLACED)) this.state.adopt(strict.best);
      shown = broken;
      return this.goesOn(moves, MOST_SHARE_FOR_FIRM_WISHES);
    };
    new Reach(strict, pace).run(this.task.from, IDLE_TURNS_FOR_FIRM_WISHES);
    return strict.best;
  }

  private goesOn(moves: number, mostShare: number): boolean {
    return this.advance(moves) < mostShare && this.board.validAt === null;
  }

  private improve(annealing: Annealing): void {
    const { state, task } = this;
    if (!annealing.canMove || this.isFlawless) return;
    const { lessonCount } = task.problem;
    const rise = annealing.smallRise(2 * MOVES_PER_CHECK);

    let spent = this.advance(0);
    for (
      let left = TIDYING_MOVES_PER_LESSON * lessonCount;
      left > 0 && spent < 1 && !this.isFlawless;
      left -= MOVES_PER_CHECK
    ) {
      annealing.run(MOVES_PER_CHECK, COLDEST * rise);
      spent = this.advance(MOVES_PER_CHECK);
    }
    if (task.untilValid && state.isSolved) return;

    const hottest = HOTTEST * rise + (HEAT_PER_COST_LEFT * state.best.cost) / lessonCount;
    for (const share of COOLINGS) {
      spent = this.cool(annealing, hottest, COLDEST * rise, spent, spent + share * (1 - spent));
    }
  }

  /** Anneals from one share of the run to another, and answers the share then spent. */
  private cool(
    annealing: Annealing,
    hottest: number,
    coldest: number,
    from: number,
    to: number,
  ): number {
    const { state } = this;
    const migrations = [...MIGRATIONS];
    // What an earlier, quicker cooling found is no reason to give this one up.
    const earlier = this.board.bestPost() ?? this.posted;
    let spent = from;
    for (; spent < to && !this.isFlawless; spent = this.advance(MOVES_PER_CHECK)) {
      const cooled = (spent - from) / (to - from);
      if (cooled >= migrations[0]) {
        migrations.shift();
        const migrant = this.board.bestPost(isBetter(state.best, earlier) ? state.best : earlier);
        if (migrant) state.adopt(migrant);
      }
      annealing.run(MOVES_PER_CHECK, hottest * (coldest / hottest) ** cooled);
    }
    return spent;
  }

  private get isFlawless(): boolean {
    return this.state.best.cost < COST_DUST;
  }

  /** Counts moves and posts any new best. Answers the share of the run that is spent. */
  private advance(moves: number): number {
    const { task, board, startedAt } = this;
    const { best } = this.state;
    board.postMoves(task.island, (this.moves += moves));
    if (isBetter(best, this.posted)) {
      board.post(task.island, best);
      this.posted = { broken: best.broken, cost: best.cost };
      if (this.state.isSolved) board.postValid(task.island);
    }
    if (isRaised(task.stop)) return 1;
    if (task.moves !== null) return this.moves / task.moves;
    return task.endsAt > startedAt ? (Date.now() - startedAt) / (task.endsAt - startedAt) : 1;
  }
}

export function refineIsland(task: IslandTask): void {
  new Island(task).run();
}
