import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { extensionOf } from '../formats';
import { UnreadableFile } from '../store/file-errors';

export const PROJECT_EXTENSION = '.chalk';

const LONGEST_STEM = 60;
const TEMPORARY_NAME = /^\.chalkline-\w+\.tmp$/;
/** No write takes this long, so a temporary file of this age was left by a crash. */
const ABANDONED_AFTER_MS = 3_600_000;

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
    if (!cause) throw error;
    const problem = `Cannot ${action} ${path}: ${cause}.`;
    throw action === 'read' ? new UnreadableFile(path, problem) : new InputError(problem);
  }
}

/** Node's own takes `link/..` for the link's folder, as Windows does and other systems do not. */
export function realPath(path: string): string {
  return process.platform === 'win32' ? realpathSync(path) : realpathSync.native(path);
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

/** Makes a new name in the folder outlast a power cut, and clears what crashes have left there. */
function settleFolder(folder: string): void {
  try {
    for (const name of readdirSync(folder).filter((each) => TEMPORARY_NAME.test(each))) {
      const path = join(folder, name);
      if (Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path);
    }
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some network drives cannot flush a folder. The file itself is written.
  }
}

/** The file appears whole or not at all; one that it replaces stays until then. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  accessing(path, 'write', () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    const target = existing ? realPath(path) : path;
    // Renaming would replace even a file that has been made read-only.
    if (existing) closeSync(openSync(target, 'r+'));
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
    if (extensionOf(target) !== PROJECT_EXTENSION) return;
    // SQLite would play a crashed project's journal back into the file that took its name.
    rmSync(`${target}-journal`, { force: true });
    settleFolder(dirname(target));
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
export function safeStem(name: string): string {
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

/** Writes a project under a name that is free in the folder, making that if need be. */
export function writeNewProject(folder: string, name: string, bytes: Uint8Array): string {
  accessing(folder, 'write', () => mkdirSync(folder, { recursive: true }));
  const path = unusedPath(resolve(folder), name, PROJECT_EXTENSION);
  writeWhole(path, bytes);
  return path;
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return parse(path).name;
}

/** Adds a forgotten extension, unless that names a file which the user has not agreed to replace. */
export function withExtension(path: string, extension: string): string {
  if (extensionOf(path) === extension) return resolve(path);
  const completed = resolve(path) + extension;
  if (existsSync(completed))
    throw new InputError(`${completed} already exists. Choose another name.`);
  return completed;
}
