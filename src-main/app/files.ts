import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { extensionOf } from '../formats';

export const PROJECT_EXTENSION = '.chalk';

const LONGEST_STEM = 60;

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your space on the disk is used up',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  EIO: 'the disk reported an error',
  ERR_INVALID_ARG_VALUE: 'that is not a possible name',
};

/** Runs `work`, and puts a failure of the file system in plain words. */
export function accessing<Value>(path: string, action: 'read' | 'write', work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const cause = error instanceof Error && 'code' in error && CAUSES[String(error.code)];
    throw cause ? new InputError(`Cannot ${action} ${path}: ${cause}.`) : error;
  }
}

/** True also for two names of one file. */
export function isSameFile(first: string, second: string): boolean {
  if (resolve(first) === resolve(second)) return true;
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
  // Some network drives number every file 0.
  if (a.ino === 0n) return realpathSync.native(first) === realpathSync.native(second);
  return a.dev === b.dev && a.ino === b.ino;
}

/** The file appears whole or not at all; one that it replaces stays until then. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  accessing(path, 'write', () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    const target = existing ? realpathSync(path) : path;
    const temporary = join(
      dirname(target),
      `.chalkline-${Math.random().toString(36).slice(2)}.tmp`,
    );
    const descriptor = openSync(temporary, 'wx', existing?.mode);
    try {
      try {
        writeFileSync(descriptor, content);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
    // SQLite would play a crashed project's journal back into the file that took its name.
    if (extensionOf(target) === PROJECT_EXTENSION) rmSync(`${target}-journal`, { force: true });
  });
}

/** A folder that this makes is gone again if one of its files fails. */
export function writeFolder(folder: string, files: [string, string | Uint8Array][]): void {
  const isNew = !statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (isNew) accessing(folder, 'write', () => mkdirSync(folder));
  try {
    for (const [path, content] of files) writeWhole(path, content);
  } catch (error) {
    if (isNew) rmSync(folder, { recursive: true, force: true });
    throw error;
  }
}

/** A file name, without its extension, that every system accepts. */
function safeStem(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ').replace(/^[. ]+/, '');
  const stem = [...plain]
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/[. ]+$/, '');
  if (stem === '') return 'School';
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `School ${stem}` : stem;
}

/** Safe file names that differ even where case does not count. */
export function uniqueStems(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    for (let copy = 1; ; copy++) {
      const stem = safeStem(name) + (copy > 1 ? ` (${copy})` : '');
      if (taken.size < taken.add(stem.toLowerCase()).size) return stem;
    }
  });
}

/** "Name.chalk", or else "Name 2.chalk" and so on. */
export function unusedPath(folder: string, name: string, extension: string): string {
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${safeStem(name)}${copy > 1 ? ` ${copy}` : ''}${extension}`);
    if (!existsSync(path)) return path;
  }
}

/** Adds a forgotten extension, unless that names a file which the user has not agreed to replace. */
export function withExtension(path: string, extension: string): string {
  if (extensionOf(path) === extension) return resolve(path);
  const completed = resolve(path) + extension;
  if (existsSync(completed))
    throw new InputError(`${completed} already exists. Choose another name.`);
  return completed;
}
