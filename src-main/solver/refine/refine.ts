import type { GenerateOptions, GenerationSummary } from '@shared/generation';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { compile } from '../problem/compile';
import { FIRM_FACTOR } from '../problem/problem';
import { anchored } from '../repair/anchor';
import type { StopFlag } from '../stop-flag';
import type { Report, TaskRunner } from '../tasks';
import { COST_DUST, type Score } from './best';
import { Board, createBoardMemory } from './board';

const REPORT_EVERY_MS = 100;
const SAVE_EVERY_MS = 3000;

export interface RepairOptions {
  /** From 0, which moves the fewest lessons, to `MOST_FREEDOM`. */
  freedom: number;
  /** A valid timetable to fall back on. */
  known?: Placements;
}

/** One press of Generate. */
export interface Run {
  index: SchoolIndex;
  /** Gives the locks, and the rooms that the user chose. */
  current: Placements;
  options: GenerateOptions;
  repair?: RepairOptions;
  seed: number;
  runner: TaskRunner;
  stop: StopFlag;
  startedAt: number;
  endsAt: number;
  report: Report;
  onBest?: (placements: Placements) => void;
}

export interface Refined {
  placements: Placements;
  moves: number;
  validAt: number | null;
  ended: GenerationSummary['ended'];
}

function endingOf({ options, endsAt, runner }: Run, best: Score, moves: number): Refined['ended'] {
  if (options.until === 'feasible') return 'feasible';
  if (best.cost < COST_DUST) return 'perfect';
  const isEarly =
    options.moves === null ? Date.now() < endsAt : moves < options.moves * runner.threads;
  return isEarly ? 'settled' : 'time';
}

/** Runs an island on each thread, and passes on what they post. */
export async function refine(run: Run, from: Placements): Promise<Refined> {
  const { index, options, repair, seed, runner, stop, endsAt, report } = run;
  const heedsFirmWishes =
    options.until === 'feasible' &&
    !options.keepCurrent &&
    index.school.rules.some(({ active, firm, must }) => active && firm && !must);
  const compiled = compile(index, run.current, heedsFirmWishes ? FIRM_FACTOR : 1);
  const { toSolution, toPlacements } = compiled;
  const { problem, anchor } = anchored(compiled.problem, index, toSolution(from), repair?.freedom);
  const memory = createBoardMemory(runner.threads, problem.lessonCount);
  const board = new Board(memory);
  let best = board.bestPost();
  let saved = { best, at: run.startedAt, valid: false };
  const readBoard = (): void => {
    best = board.bestPost(best ?? undefined) ?? best;
    const seconds = (Date.now() - run.startedAt) / 1000;
    if (best)
      report({ stage: 'refine', seconds, clashes: best.broken, cost: Math.max(0, best.cost) });
  };
  const timer = setInterval(() => {
    const valid = board.validAt !== null;
    readBoard();
    if (
      !best ||
      best === saved.best ||
      (valid === saved.valid && Date.now() - saved.at < SAVE_EVERY_MS)
    )
      return;
    saved = { best, at: Date.now(), valid };
    run.onBest?.(toPlacements(best));
  }, REPORT_EVERY_MS);

  const task = {
    problem,
    heedsFirmWishes,
    from: toSolution(from),
    seed,
    board: memory,
    stop,
    endsAt,
    moves: options.moves,
    until: options.until,
    isInUse: options.keepCurrent,
    anchor,
    known: repair?.known && toSolution(repair.known),
  };
  const islands = Array.from({ length: runner.threads }, (_, island) =>
    runner.run('refine', { ...task, island }, report),
  );
  const failures = (await Promise.allSettled(islands)).filter(
    (outcome) => outcome.status === 'rejected',
  );
  clearInterval(timer);
  readBoard();
  // An island that dies costs only itself.
  if (!best || failures.length === islands.length) throw failures[0]?.reason;
  const { validAt, moves } = board;
  const ended = validAt === null ? 'time' : endingOf(run, best, moves);
  return { placements: toPlacements(best), moves, validAt, ended };
}
