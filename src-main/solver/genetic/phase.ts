import type { GeneticSettings } from '@shared/generation';
import type { Report, TaskRunner } from '../tasks';
import type { Budget } from './budget';

/** What each phase of the method is run with. */
export interface Phase {
  settings: GeneticSettings;
  seed: number;
  runner: TaskRunner;
  report: Report;
  budget: Budget;
}
