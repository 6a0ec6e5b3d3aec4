import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import type { TaskRunner } from './tasks';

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
  summary: GenerationSummary;
}

export function generate(_request: GenerateRequest): Promise<Generated> {
  return Promise.reject(new Error('The solver is not wired in yet.'));
}
