import { z } from 'zod';
import { pathSchema as path } from './output';

export const LONGEST_LOG_ENTRY = 8000;

/** Why a backup was made, and what the window says of it. */
export const BACKUP_REASONS = {
  routine: '',
  migration: 'Before an update of the file’s format',
  restore: 'Before a restore',
  replaced: 'Before the file was replaced',
  unsaved: 'With a timetable that could not be saved',
};
export type BackupReason = keyof typeof BACKUP_REASONS;

export interface Backup {
  path: string;
  /** Where the project was. */
  projectPath: string;
  /** A Date.now() time. */
  madeAt: number;
  reason: BackupReason;
}

/** Enough to tell one backup from another. */
export interface ProjectOutline {
  courses: number;
  placed: number;
  lastChange: string | null;
}

export interface BackupList {
  folder: string;
  /** Every project that has backups, the last used first. */
  projects: string[];
  /** The one whose backups follow. */
  projectPath: string | null;
  /** Newest first. The outline is null for one that cannot be read. */
  backups: (Backup & { outline: ProjectOutline | null })[];
}

export type FaultCause =
  'elsewhere' | 'changed' | 'gone' | 'full' | 'readOnly' | 'busy' | 'failing';

/** Why the open project cannot be saved at present. */
export interface Fault {
  cause: FaultCause;
  message: string;
  /** A generated timetable is waiting for a place to be saved. */
  hasUnsaved: boolean;
}

export const safetyCalls = {
  /** Null lists the open project's, or else the last used one's. */
  'backup/list': z.object({ projectPath: path.nullable() }),
  /** Makes the open project as it is in the backup, as one undo step. */
  'backup/restore': z.object({ path }),
  /** Saves a copy, with null in the projects folder, and opens it. Answers with its path. */
  'project/carryOn': z.object({ path: path.nullable() }),
  /** Opens the project's file again. With `takeOver`, a window that has it open loses it. */
  'project/reopen': z.object({ takeOver: z.boolean() }),
  'log/read': z.object({}),
  /** An unexpected error of the window. */
  'log/write': z.object({ text: z.string().max(LONGEST_LOG_ENTRY) }),
};

export interface SafetyResults {
  'backup/list': BackupList;
  'project/carryOn': string;
  'log/read': { path: string; text: string };
}
