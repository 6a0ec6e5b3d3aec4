import { randomInt } from 'node:crypto';
import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { evaluate, type Evaluation } from '@shared/rules/evaluate';
import { findImpossibilities } from './blocks/checks';
import { refine, type Refined } from './refine/refine';
import { createStopFlag, raise } from './stop-flag';
import type { TaskRunner } from './tasks';
import { runTwoPhase } from './two-phase';

export interface GenerateRequest {
  school: School;
  /** The current timetable. Its locked lessons stay where they are. */
  placements: Placements;
  options: GenerateOptions;
  runner: TaskRunner;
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

/** The two phases' share of a full run, in their units of work: about a microsecond each. */
function seedingWork({ until, seconds, moves }: GenerateOptions): number {
  const [least, most, share] = [10_000, 300_000, 0.01];
  return until === 'feasible'
    ? least
    : Math.min(most, Math.max(least, share * (moves ?? seconds * 1e6)));
}

/** The whole pipeline: the checks, blocks, the two genetic phases, then refinement. */
export async function generate(request: GenerateRequest): Promise<Generated> {
  const { options, runner, signal, onProgress: report = (): void => {} } = request;
  const startedAt = Date.now();
  const endsAt = startedAt + options.seconds * 1000;
  const seed = options.seed ?? randomInt(1_000_000);
  const index = new SchoolIndex(request.school);
  const stop = createStopFlag();
  const onAbort = (): void => raise(stop);
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  try {
    const impossibilities = findImpossibilities(index);
    if (impossibilities.length > 0) report({ stage: 'checks', impossibilities });
    const current = options.keepCurrent
      ? request.placements
      : Object.fromEntries(
          Object.entries(request.placements).filter(([, placement]) => placement?.locked),
        );
    const alone = options.method === 'two-phase';
    const budget = alone
      ? { work: options.moves, deadline: options.moves ? null : endsAt }
      : { work: seedingWork(options), deadline: null };
    const seeded =
      options.keepCurrent && !alone
        ? { placements: current, notes: [] }
        : await runTwoPhase({
            index,
            placements: current,
            settings: options.genetic,
            seed,
            runner,
            stop,
            report,
            ...budget,
          });
    const refined: Refined = alone
      ? { placements: seeded.placements, moves: 0, validAt: null, ended: 'two-phase' }
      : await refine({
          index,
          current,
          from: seeded.placements,
          options,
          seed,
          runner,
          stop,
          startedAt,
          endsAt,
          report,
          onBest: request.onBest,
        });
    const evaluation = evaluate(index, refined.placements);
    // The search leaves out the musts that no move can meet, such as one that a lock breaks.
    const keepsMusts = evaluation.brokenMusts.length === 0;
    const ended =
      keepsMusts || refined.validAt === null || refined.ended === 'time'
        ? refined.ended
        : 'impossible';
    const summary: GenerationSummary = {
      ended: signal?.aborted ? 'stopped' : ended,
      seed,
      threads: runner.threads,
      seconds: (Date.now() - startedAt) / 1000,
      secondsToValid:
        refined.validAt === null || !keepsMusts ? null : (refined.validAt - startedAt) / 1000,
      moves: refined.moves,
      // In a full run the two phases are only a start, so their troubles are not the timetable's.
      notes: alone ? seeded.notes : [],
    };
    return { placements: refined.placements, evaluation, summary };
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}
