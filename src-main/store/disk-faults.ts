import { basename } from 'node:path';
import Database from 'better-sqlite3';
import type { FaultCause } from '@shared/calls/safety';
import { SaveFault, UnreadableFile } from './file-errors';

type DiskCause = Exclude<FaultCause, 'elsewhere'>;

const WORDS: Record<DiskCause, string> = {
  busy: 'another program is using it',
  changed: 'it has been changed in another window or on another computer',
  failing: 'the disk reported an error',
  full: 'the disk is full',
  gone: 'the file or its folder has been moved or deleted, or its drive is not connected',
  readOnly: 'the file or its folder is read-only',
};

/** By SQLite's primary result code. These lie in the file's surroundings, not in its content. */
const CAUSES: Record<string, DiskCause | undefined> = {
  BUSY: 'busy',
  CANTOPEN: 'readOnly',
  FULL: 'full',
  IOERR: 'failing',
  PERM: 'readOnly',
  READONLY: 'readOnly',
};

function codeOf(error: unknown): string {
  return error instanceof Database.SqliteError ? error.code.split('_')[1] : '';
}

export function cannotSave(path: string, cause: DiskCause): SaveFault {
  return new SaveFault(cause, `${basename(path)} could not be saved: ${WORDS[cause]}.`);
}

/** Null for an error that is no fault of the disk. */
export function faultInSaving(error: unknown, path: string): SaveFault | null {
  if (error instanceof SaveFault) return error;
  const code = codeOf(error);
  // The file was sound when it was opened.
  const cause = code === 'CORRUPT' || code === 'NOTADB' ? 'failing' : CAUSES[code];
  return cause ? cannotSave(path, cause) : null;
}

export function faultInOpening(error: unknown, path: string): UnreadableFile | null {
  const cause = CAUSES[codeOf(error)];
  return cause
    ? new UnreadableFile(path, `${basename(path)} could not be opened: ${WORDS[cause]}.`)
    : null;
}
