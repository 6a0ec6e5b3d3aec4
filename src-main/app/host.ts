import type { TaskRunner } from '@main/solver/tasks';
import type { CallArgument } from '@shared/api';
import type { PrintOptions } from '@shared/printing/options';
import type { PdfMaker } from '../print/pdf';
import type { Trial, TrialJob } from './import/trial';

/** What the application needs from whatever runs it. */
export interface Host {
  /** Where an import puts its new project. Made when first needed. */
  projectsFolder: string;
  /** Holds the backups, the error log and the list of recent projects. Made when first needed. */
  settingsFolder: string;
  createRunner(threads: number): TaskRunner;
  /** Works out an import, off the main thread. */
  tryImport(job: TrialJob): Promise<Trial>;
  /** The system's file dialog, starting in `folder`. Null when cancelled. */
  chooseFile?(request: CallArgument<'dialog/choose'> & { folder: string }): Promise<string | null>;
  print?(html: string, paper: Pick<PrintOptions, 'paper' | 'orientation'>): Promise<void>;
  /** Without this, an installed browser makes them. */
  makePdfs?: PdfMaker;
}
