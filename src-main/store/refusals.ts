import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { UnreadableFile } from './file-errors';
import { APPLICATION_ID } from './migrations';

/** Offsets from https://www.sqlite.org/fileformat.html#the_database_header. */
const HEADER = { size: 100, magic: 'SQLite format 3\0', userVersion: 60, applicationId: 68 };
const UNTOUCHED = 'The file has not been changed.';

export function damaged(path: string): UnreadableFile {
  return new UnreadableFile(
    path,
    `${basename(path)} is damaged and cannot be opened. ${UNTOUCHED}`,
  );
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
    throw new UnreadableFile(
      path,
      `${name} is not a Chalkline project, or is damaged. ${UNTOUCHED}`,
    );
  }
  if (size < HEADER.size) throw damaged(path);
  if (header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID) {
    throw new UnreadableFile(
      path,
      `${name} is another program's database, not a Chalkline project. ${UNTOUCHED}`,
    );
  }
  const version = header.readInt32BE(HEADER.userVersion);
  if (version < 1) throw damaged(path);
  if (version > newestVersion) {
    throw new UnreadableFile(
      path,
      `${name} was saved by a newer version of Chalkline. Update Chalkline to open it. ${UNTOUCHED}`,
    );
  }
}
