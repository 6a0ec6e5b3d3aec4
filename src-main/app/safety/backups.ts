import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BACKUP_REASONS, type Backup, type BackupReason } from '@shared/calls/safety';
import { readProjectFile } from '../../store/project-file';
import { accessing, isSameFile, PROJECT_EXTENSION, safeStem, stemOf, writeWhole } from '../files';
import { worthKeeping } from './thinning';

const MOST_BYTES = 500 * 2 ** 20;
/** Holds the path of the project whose backups lie beside it. */
const ORIGIN_FILE = 'project.txt';
const FILE_NAME = /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-(\w+)\.chalk$/;

function fileName(madeAt: number, reason: BackupReason): string {
  return `${new Date(madeAt).toISOString().replaceAll(':', '')}-${reason}${PROJECT_EXTENSION}`;
}

function isReason(word: string): word is BackupReason {
  return Object.hasOwn(BACKUP_REASONS, word);
}

const newestFirst = (a: Backup, b: Backup): number => b.madeAt - a.madeAt;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Newest first. A folder that cannot be read has none. */
function backupsIn(folder: string): Backup[] {
  try {
    const projectPath = readFileSync(join(folder, ORIGIN_FILE), 'utf8');
    return namesIn(folder)
      .flatMap((name) => {
        const [, hour, minute, rest, reason = ''] = FILE_NAME.exec(name) ?? [];
        const madeAt = Date.parse(`${hour}:${minute}:${rest}`);
        return isReason(reason) && madeAt >= 0
          ? { path: join(folder, name), projectPath, madeAt, reason }
          : [];
      })
      .sort(newestFirst);
  } catch {
    return [];
  }
}

function sizeOf({ path }: Backup): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

function holds(backup: Backup, bytes: Uint8Array): boolean {
  return sizeOf(backup) === bytes.length && readFileSync(backup.path).equals(bytes);
}

function opens({ path }: Pick<Backup, 'path'>): boolean {
  try {
    readProjectFile(path);
    return true;
  } catch {
    return false;
  }
}

/**
 * Whole copies of projects, a folder for each. They lie with the settings and not beside the
 * project, so that they outlast its folder or its USB stick.
 */
export class Backups {
  readonly folder: string;

  constructor(
    settingsFolder: string,
    private readonly mostBytes = MOST_BYTES,
  ) {
    this.folder = resolve(settingsFolder, 'backups');
  }

  /** Newest first. */
  of(projectPath: string): Backup[] {
    return backupsIn(this.folderFor(projectPath));
  }

  /** Each project's backups, the last used project first. */
  all(): Backup[][] {
    return namesIn(this.folder)
      .map((name) => backupsIn(join(this.folder, name)))
      .filter((backups) => backups.length > 0)
      .sort(([a], [b]) => newestFirst(a, b));
  }

  /** The backup that a path names, if it names one. */
  at(path: string): Backup | undefined {
    if (!isSameFile(dirname(dirname(path)), this.folder)) return undefined;
    return backupsIn(dirname(path)).find((backup) => basename(backup.path) === basename(path));
  }

  /** The newest that opens. A stick may have had another drive letter, so a lost namesake counts. */
  lastGood(projectPath: string): Backup | undefined {
    const isLostNamesake = ([{ projectPath: other }]: Backup[]): boolean =>
      basename(other) === basename(projectPath) && !existsSync(other);
    return this.of(projectPath).find(opens) ?? this.all().filter(isLostNamesake).flat().find(opens);
  }

  /** A routine backup that would repeat the last one is not made. */
  add(projectPath: string, bytes: Uint8Array, reason: BackupReason): void {
    const folder = this.folderFor(projectPath);
    accessing(folder, 'write', () => {
      const earlier = backupsIn(folder);
      if (reason === 'routine' && earlier.length > 0 && holds(earlier[0], bytes)) return;
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (earlier.length === 0) writeWhole(join(folder, ORIGIN_FILE), resolve(projectPath));
      let madeAt = Date.now();
      while (earlier.some((backup) => backup.madeAt === madeAt)) madeAt++;
      const added = { path: join(folder, fileName(madeAt, reason)), projectPath, madeAt, reason };
      writeWhole(added.path, bytes);
      // First whatever its date, since the clock may have been put back.
      const kept = new Set(worthKeeping([added, ...earlier]));
      for (const backup of earlier) if (!kept.has(backup)) rmSync(backup.path, { force: true });
      this.keepWithinSize(added);
    });
  }

  /** Of a project that is not open, whether or not it is sound. */
  addFile(path: string, reason: BackupReason): void {
    // Opening takes back a change that a crash cut short, without which the copy would be damaged.
    opens({ path });
    const bytes = accessing(path, 'read', () => readFileSync(path));
    if (bytes.length > 0) this.add(path, bytes, reason);
  }

  /** The oldest go first, but never the last of a project. */
  private keepWithinSize(added: Backup): void {
    const all = this.all();
    let excess = all.flat().reduce((sum, backup) => sum + sizeOf(backup), -this.mostBytes);
    const spare = all.flatMap((backups) => backups.slice(1)).sort(newestFirst);
    for (const backup of spare.filter(({ path }) => path !== added.path).reverse()) {
      if (excess <= 0) return;
      excess -= sizeOf(backup);
      rmSync(backup.path, { force: true });
    }
  }

  private folderFor(projectPath: string): string {
    const path = resolve(projectPath);
    const key = process.platform === 'win32' ? path.toLowerCase() : path;
    const digest = createHash('sha256').update(key).digest('hex').slice(0, 10);
    return join(this.folder, `${safeStem(stemOf(key))}-${digest}`);
  }
}
