import type { Outcome } from '@shared/api';
import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import type { Placements } from '@shared/model/timetable';
import { generate } from '../solver/generate';
import type { StepId } from '../store/history';
import { currentTimetable, withPlacements } from '../store/project';
import type { ProjectFile } from '../store/project-file';
import type { Host } from './host';
import { problemsOf } from './problems';
import { staffed, threadsFor } from './solving';

const PROGRESS_INTERVAL_MS = 100;

export interface Generation {
  /** Answers once the best timetable so far has been saved. */
  stop(): Promise<void>;
}

interface Observer {
  onProgress(batch: Progress[]): void;
  onSaved(): void;
  onFinished(outcome: Outcome<GenerationSummary>): void;
}

/** Generates into the project file. All that it saves, chosen teachers included, is one undo step. */
export function startGeneration(
  file: ProjectFile,
  host: Host,
  options: GenerateOptions,
  observer: Observer,
): Generation {
  const { placements } = currentTimetable(file.project);
  const school = staffed(file.project.school, placements, options);
  const runner = host.createRunner(threadsFor(options));
  const stopper = new AbortController();
  const waiting: Progress[] = [];
  let step: StepId | null = null;

  function flushProgress(): void {
    if (waiting.length > 0) observer.onProgress(waiting.splice(0));
  }

  function save(best: Placements): void {
    step = file.change('Generate', withPlacements({ ...file.project, school }, best), step);
    observer.onSaved();
  }

  function saveAlongTheWay(best: Placements): void {
    try {
      save(best);
    } catch {
      // No use searching for what cannot be kept. The last save tries again, and reports the cause.
      stopper.abort();
    }
  }

  async function run(): Promise<Outcome<GenerationSummary>> {
    const timer = setInterval(flushProgress, PROGRESS_INTERVAL_MS);
    try {
      // The call that started this is answered before the solver's preparations begin.
      await new Promise((resume) => setImmediate(resume));
      const generated = await generate({
        school,
        placements,
        options,
        runner,
        signal: stopper.signal,
        onProgress: (progress) => waiting.push(progress),
        onBest: saveAlongTheWay,
      });
      save(generated.placements);
      return { ok: true, value: generated.summary };
    } catch (error) {
      return { ok: false, problems: problemsOf(error) };
    } finally {
      clearInterval(timer);
      flushProgress();
      // A thread that ends badly takes nothing from a timetable that is already saved.
      await runner.close().catch(() => undefined);
    }
  }

  const finished = run().then(observer.onFinished);
  return {
    stop: () => {
      stopper.abort();
      return finished;
    },
  };
}
