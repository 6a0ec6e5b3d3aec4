import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '@shared/model/input-error';
import { APPLICATION_ID } from './migrations';

/** Offsets from https://www.sqlite.org/fileformat.html#the_database_header. */
const HEADER = { size: 100, magic: 'SQLite format 3\0', userVersion: 60, applicationId: 68 };
const UNTOUCHED = 'The file has not been changed.';

export function damaged(path: string): InputError {
  return new InputError(`${basename(path)} is damaged and cannot be opened. ${UNTOUCHED}`);
}

/** Reads the header without SQLite, which might recover or checkpoint a file that is not ours. */
export function checkHeader(path: string, newestVersion: number): void {
  const header = Buffer.alloc(HEADER.size);
  const descriptor = openSync(path, 'r');
  let size: number;
  try {
    size = readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  const name = basename(path);
  if (header.toString('latin1', 0, HEADER.magic.length) !== HEADER.magic) {
    throw new InputError(`${name} is not a Chalkline project, or is damaged. ${UNTOUCHED}`);
  }
  if (size < HEADER.size) throw damaged(path);
  if (header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID) {
    throw new InputError(
      `${name} is another program's database, not a Chalkline project. ${UNTOUCHED}`,
    );
  }
  const version = header.readInt32BE(HEADER.userVersion);
  if (version < 1) throw damaged(path);
  if (version > newestVersion) {
    throw new InputError(
      `${name} was saved by a newer version of Chalkline. Update Chalkline to open it. ${UNTOUCHED}`,
    );
  }
}

const CAUSES: Record<string, string | undefined> = {
  BUSY: 'another program is using it',
  FULL: 'the disk is full',
  READONLY: 'the file or its folder is read-only, or has been moved',
  CANTOPEN: 'the file or its folder is read-only, or has been moved',
  IOERR: 'the disk reported an error',
};

/** For a fault of the file's surroundings, as opposed to its content; otherwise null. */
export function diskFault(
  error: unknown,
  path: string,
  action: 'opened' | 'saved',
): InputError | null {
  const cause = error instanceof Database.SqliteError && CAUSES[error.code.split('_')[1]];
  return cause ? new InputError(`${basename(path)} could not be ${action}: ${cause}.`) : null;
}
