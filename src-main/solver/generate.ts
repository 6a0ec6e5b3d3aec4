import { randomInt } from 'node:crypto';
import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { evaluate, type Evaluation } from '@shared/rules/evaluate';
import { provedCauses } from './diagnosis/checks';
import { refine, type Refined, type RepairOptions, type Run } from './refine/refine';
import { createStopFlag, isRaised, raise } from './stop-flag';
import type { TaskRunner } from './tasks';
import { runTwoPhase } from './two-phase';

export interface GenerateRequest {
  school: School;
  /** The current timetable. Its locked lessons stay where they are. */
  placements: Placements;
  options: GenerateOptions;
  /** With `keepCurrent`: stay close to the current timetable. */
  repair?: RepairOptions;
  runner: TaskRunner;
  /** False leaves out the checks, for a caller that has run them. */
  checks?: boolean;
  /** Stops the run, which then answers with its best so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Gets the first valid timetable at once, and a better one every few seconds. */
  onBest?: (placements: Placements) => void;
}

export interface Generated {
  placements: Placements;
  evaluation: Evaluation;
  summary: GenerationSummary;
}

/** How long a run that may end early goes on when there is proved to be no valid timetable. */
const MOST_SECONDS_IN_VAIN = 5;

/** The two phases' share of a full run, in their units of work: about a microsecond each. */
function seedingWork({ until, seconds, moves }: GenerateOptions): number {
  const [least, most, share] = [10_000, 300_000, 0.01];
  return until === 'feasible'
    ? least
    : Math.min(most, Math.max(least, share * (moves ?? seconds * 1e6)));
}

export function locksOf(placements: Placements): Placements {
  return Object.fromEntries(
    Object.entries(placements).filter(([, placement]) => placement?.locked),
  );
}

async function search(run: Run): Promise<Refined & { notes: string[] }> {
  const { options, current, endsAt } = run;
  const twoPhases = (
    work: number | null,
    deadline: number | null,
  ): ReturnType<typeof runTwoPhase> =>
    runTwoPhase({ ...run, placements: current, settings: options.genetic, work, deadline });
  const unrefined = { moves: 0, validAt: null };
  if (run.repair?.freedom === 0 && evaluate(run.index, current).brokenMusts.length === 0)
    return { placements: current, moves: 0, validAt: Date.now(), ended: 'feasible', notes: [] };
  if (options.method === 'two-phase' && !run.repair) {
    const merged = await twoPhases(options.moves, options.moves ? null : endsAt);
    return { ...merged, ...unrefined, ended: 'two-phase' };
  }
  const from =
    options.keepCurrent || options.method === 'refine'
      ? current
      : (await twoPhases(seedingWork(options), null)).placements;
  // Here the two phases are only a start, so their notes say nothing of the timetable.
  if (isRaised(run.stop)) return { placements: from, ...unrefined, ended: 'stopped', notes: [] };
  return { ...(await refine(run, from)), notes: [] };
}

/** The whole pipeline: the checks, blocks, the two genetic phases, then refinement. */
export async function generate(request: GenerateRequest): Promise<Generated> {
  const { options, repair, runner, signal, onBest, onProgress: report = (): void => {} } = request;
  const startedAt = Date.now();

  const seed = options.seed ?? randomInt(1_000_000);
  const index = new SchoolIndex(request.school);
  const current = options.keepCurrent ? request.placements : locksOf(request.placements);
  const impossibilities = request.checks === false ? [] : provedCauses(index, current);
  if (impossibilities.length > 0) report({ stage: 'checks', impossibilities });

  const waitsInVain = impossibilities.length > 0 && options.until !== 'time';
  const endsAt =
    startedAt + 1000 * Math.min(options.seconds, waitsInVain ? MOST_SECONDS_IN_VAIN : Infinity);

  const stop = createStopFlag();
  const onAbort = (): void => raise(stop);
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  const run = {
    index,
    current,
    options,
    repair,
    seed,
    runner,
    stop,
    startedAt,
    endsAt,
    report,
    onBest,
  };
  const { placements, validAt, ended, moves, notes } = await search(run).finally(() =>
    signal?.removeEventListener('abort', onAbort),
  );

  const evaluation = evaluate(index, placements);
  // The search leaves out the musts that no move can meet, such as one that a lock breaks.
  const isStillBroken = validAt !== null && evaluation.brokenMusts.length > 0;
  const summary: GenerationSummary = {
    ended: signal?.aborted ? 'stopped' : isStillBroken && ended !== 'time' ? 'impossible' : ended,
    seed,
    threads: runner.threads,
    seconds: (Date.now() - startedAt) / 1000,
    secondsToValid: validAt === null || isStillBroken ? null : (validAt - startedAt) / 1000,
    moves,
    notes,
  };
  return { placements, evaluation, summary };
}
