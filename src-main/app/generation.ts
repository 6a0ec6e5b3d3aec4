import type { Outcome } from '@shared/api';
import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import { InputError } from '@shared/model/input-error';
import type { Placements } from '@shared/model/timetable';
import { generate, type Generated } from '../solver/generate';
import { SaveFault } from '../store/file-errors';
import type { StepId } from '../store/history';
import { currentTimetable, withPlacements, type Project } from '../store/project';
import type { ProjectFile } from '../store/project-file';
import type { Host } from './host';
import { problemsOf } from './problems';
import { staffedFor } from './restaffing';
import { threadsFor } from './solving';

const PROGRESS_INTERVAL_MS = 100;
export const GENERATION_STEP = 'Generate';

/** A generation's result that the project's file would not take. */
export interface Unsaved {
  /** What the file holds. */
  from: Project;
  project: Project;
  summary: GenerationSummary;
}

export interface Generation {
  /** Answers once the best timetable so far has been saved. */
  stop(): Promise<void>;
}

interface Observer {
  onProgress(batch: Progress[]): void;
  onSaved(): void;
  onUnsaved(unsaved: Unsaved): void;
  onError(unexpected: unknown): void;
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
  const school = staffedFor(file.project.school, placements, options);
  const runner = host.createRunner(threadsFor(options));
  const stopper = new AbortController();
  const waiting: Progress[] = [];
  let step: StepId | null = null;

  function flushProgress(): void {
    if (waiting.length > 0) observer.onProgress(waiting.splice(0));
  }

  const projectWith = (best: Placements): Project =>
    withPlacements({ ...file.project, school }, best);

  function save(best: Placements): void {
    step = file.change(GENERATION_STEP, projectWith(best), step);
    observer.onSaved();
  }

  function saveLast({ placements: best, summary }: Generated): void {
    try {
      save(best);
    } catch (error) {
      if (error instanceof SaveFault)
        observer.onUnsaved({ from: file.project, project: projectWith(best), summary });
      throw error;
    }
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
      saveLast(generated);
      return { ok: true, value: generated.summary };
    } catch (error) {
      if (!(error instanceof InputError)) observer.onError(error);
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
