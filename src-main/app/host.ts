import type { TaskRunner } from '@main/solver/tasks';
import type { CallArgument } from '@shared/api';

/** What the application needs from whatever runs it. */
export interface Host {
  /** Where an import puts its new project. Made when first needed. */
  projectsFolder: string;
  /** Holds the list of recent projects. Made when first needed. */
  settingsFolder: string;
  createRunner(threads: number): TaskRunner;
  /** The system's file dialog, starting in `folder`. Null when cancelled. */
  chooseFile?(request: CallArgument<'dialog/choose'> & { folder: string }): Promise<string | null>;
  print?(html: string): Promise<void>;
}
