import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import type { z } from 'zod';
import type { History } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import { differences } from './differences';
import { cannotSave, faultInOpening, faultInSaving } from './disk-faults';
import type { SaveFault } from './file-errors';
import { historyLabels, recordStep, takeStep, type Direction, type StepId } from './history';
import { formatVersion, migrateAndRead, MIGRATIONS, type Migration } from './migrations';
import type { Project } from './project';
import { readProject, rereadTables } from './read-project';
import { checkHeader, damaged } from './refusals';
import { writeRows } from './rows';
import { readSettings, settingOf, writeSetting, type Settings } from './settings';

const BUSY_WAIT_MS = 2000;

/** A whole new project file, for the caller to put on disk. */
export function projectBytes(project: Project, settings: Settings = new Map()): Uint8Array {
  const database = new Database(':memory:');
  try {
    migrateAndRead(database, MIGRATIONS, () =>
      writeRows(database, differences(database, null, project)),
    );
    for (const [name, data] of settings) writeSetting(database, name, data);
    return database.serialize();
  } finally {
    database.close();
  }
}

function isSound(database: Database.Database): boolean {
  return database.pragma('quick_check(1)', { simple: true }) === 'ok';
}

/** Opens a sound project file and hands it to `use`, closing it if anything fails. */
function connect<Value>(
  path: string,
  migrations: Migration[],
  use: (database: Database.Database) => Value,
): Value {
  checkHeader(path, migrations.length);
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { fileMustExist: true, timeout: BUSY_WAIT_MS });
    // The default rollback journal keeps the project one file between commands and, unlike WAL,
    // works on a shared drive. EXTRA also flushes the journal's removal, which is the commit.
    database.exec('PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON');
    if (!isSound(database)) throw damaged(path);
    return use(database);
  } catch (error) {
    // With no connection, the fault lies in SQLite's installation and not in the user's file.
    const otherwise = database && !(error instanceof InputError) ? damaged(path) : error;
    database?.close();
    throw faultInOpening(error, path) ?? otherwise;
  }
}

/** Reads a project without changing its file: an older format is migrated in memory. */
export function readProjectFile(path: string, migrations = MIGRATIONS): Project {
  return connect(path, migrations, (file) => {
    const database =
      formatVersion(file) < migrations.length ? new Database(file.serialize()) : file;
    const project = migrateAndRead(database, migrations, () => readProject(database));
    database.close();
    file.close();
    return project;
  });
}

/** One setting of a project that is not open. */
export function readProjectSetting<Value>(
  path: string,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  return connect(path, MIGRATIONS, (file) => {
    const value = settingOf(readSettings(file), name, schema);
    file.close();
    return value;
  });
}

/** SQLite changes this number when another connection commits. */
function dataVersion(database: Database.Database): unknown {
  return database.pragma('data_version', { simple: true });
}

/** Changes when another file takes the name. Null when there is none, or it cannot be reached. */
function identityOf(path: string): bigint | null {
  try {
    const { ino } = statSync(path, { bigint: true });
    // Windows lets nothing replace an open file, and its network drives number files loosely.
    return process.platform === 'win32' ? 0n : ino;
  } catch {
    return null;
  }
}

function dateOf(path: string): number | null {
  try {
    return statSync(path).mtimeMs;
  } catch {
    return null;
  }
}

/** Reads the disk afresh, past SQLite's cache. */
function stillHolds(database: Database.Database, project: Project): boolean {
  database.pragma('shrink_memory');
  try {
    return Buffer.compare(projectBytes(readProject(database)), projectBytes(project)) === 0;
  } catch (error) {
    if (error instanceof Database.SqliteError) throw error;
    return false;
  }
}

/** Hears of every write to a project's file. */
export interface Keeper {
  /** May forbid the write, by throwing a `SaveFault`. */
  beforeWrite(): void;
  onWritten(): void;
  onFault(fault: SaveFault): void;
}

/**
 * An open project. Every method that writes is one transaction, on disk when it returns. All that
 * can be read is also held in memory, so that it outlasts the disk.
 */
export class ProjectFile {
  keeper: Keeper | null = null;
  private readonly identity: bigint | null;
  private readonly versionWhenRead: unknown;
  private readonly settings: Settings;
  private dateWhenSeen: number | null;
  private content: Project;
  private labels: History;

  private constructor(
    readonly path: string,
    private readonly database: Database.Database,
  ) {
    this.identity = identityOf(path);
    this.dateWhenSeen = dateOf(path);
    this.versionWhenRead = dataVersion(database);
    this.settings = readSettings(database);
    this.content = readProject(database);
    this.labels = historyLabels(database);
  }

  /** `beforeMigration` gets a file in an older format as it is, and may throw to keep it so. */
  static open(
    path: string,
    migrations = MIGRATIONS,
    beforeMigration?: (bytes: Uint8Array) => void,
  ): ProjectFile {
    return connect(path, migrations, (database) => {
      if (formatVersion(database) < migrations.length) beforeMigration?.(database.serialize());
      return migrateAndRead(database, migrations, () => new ProjectFile(path, database));
    });
  }

  get project(): Project {
    return this.content;
  }

  get history(): History {
    return this.labels;
  }

  /** False once the path leads to another file, or to none. */
  get isInPlace(): boolean {
    return identityOf(this.path) === this.identity;
  }

  /**
   * Saves what differs in `next` as one undo step, or as more of the step `continued`.
   * Answers with the step; when nothing differs, none is made.
   */
  change(label: string, next: Project, continued: StepId | null = null): StepId | null {
    let step = continued;
    this.write(() => {
      const changes = differences(this.database, this.content, next);
      if (changes.length === 0) return { project: next, isChanged: false };
      writeRows(this.database, changes);
      step = recordStep(this.database, label, changes, continued);
      return { project: next, isChanged: true };
    });
    return step;
  }

  /** Does nothing when there is no step in that direction. */
  travel(direction: Direction): void {
    this.write(() => {
      const changes = takeStep(this.database, direction);
      writeRows(this.database, changes);
      const tables = new Set(changes.map(({ table }) => table));
      const project = rereadTables(this.database, this.content, tables);
      return { project, isChanged: changes.length > 0 };
    });
  }

  /** A setting that is missing or unreadable gives `fallback`: none may keep a project shut. */
  setting<Value>(name: string, schema: z.ZodType<Value>, fallback: Value): Value {
    return settingOf(this.settings, name, schema) ?? fallback;
  }

  /** Settings lie outside the undo history. */
  saveSetting(name: string, value: unknown): void {
    const data = JSON.stringify(value);
    this.write(() => {
      writeSetting(this.database, name, data);
      return { project: this.content, isChanged: true };
    });
    this.settings.set(name, data);
  }

  /** For a setting that the file will not take. It lasts while the project is open. */
  holdSetting(name: string, value: unknown): void {
    this.settings.set(name, JSON.stringify(value));
  }

  /**
   * Begins a write and takes it back, to learn whether one would succeed. This also clears away the
   * unused journal that a crash can leave.
   */
  trySaving(): SaveFault | null {
    try {
      this.checkPlace();
      this.database.exec('BEGIN IMMEDIATE');
      try {
        this.checkVersion();
        this.database.pragma(`user_version = ${formatVersion(this.database)}`);
      } finally {
        if (this.database.inTransaction) this.database.exec('ROLLBACK');
      }
      return null;
    } catch (error) {
      return faultInSaving(error, this.path) ?? cannotSave(this.path, 'failing');
    }
  }

  /**
   * A whole file that holds `project` and the settings. It has the history too, unless the file on
   * disk can no longer be trusted to hold that project.
   */
  bytes(project = this.content): Uint8Array {
    return (project === this.content && this.soundCopy()) || projectBytes(project, this.settings);
  }

  close(): void {
    this.database.close();
  }

  private soundCopy(): Uint8Array | null {
    let copy: Database.Database | undefined;
    try {
      if (!this.isInPlace) return null;
      const bytes = this.database.serialize();
      this.checkVersion();
      // SQLite fills a page that it cannot read with zeros, and says nothing.
      copy = new Database(bytes);
      return isSound(copy) ? bytes : null;
    } catch {
      return null;
    } finally {
      copy?.close();
    }
  }

  private checkPlace(): void {
    const identity = identityOf(this.path);
    if (identity !== this.identity)
      throw cannotSave(this.path, identity === null ? 'gone' : 'changed');
    this.keeper?.beforeWrite();
  }

  private checkVersion(): void {
    if (dataVersion(this.database) !== this.versionWhenRead) throw cannotSave(this.path, 'changed');
    // SQLite misses a file copied over this one, if both have had the same number of commits.
    // A new date alone proves nothing: network drives and syncing programs set it when they like.
    const date = dateOf(this.path);
    if (date !== this.dateWhenSeen && !stillHolds(this.database, this.content))
      throw cannotSave(this.path, 'changed');
    this.dateWhenSeen = date;
  }

  private write(work: () => { project: Project; isChanged: boolean }): void {
    try {
      this.checkPlace();
      const { project, isChanged, labels } = this.database
        .transaction(() => {
          this.checkVersion();
          return { ...work(), labels: historyLabels(this.database) };
        })
        .immediate();
      this.dateWhenSeen = dateOf(this.path);
      this.content = project;
      this.labels = labels;
      if (isChanged) this.keeper?.onWritten();
    } catch (error) {
      const fault = faultInSaving(error, this.path);
      if (fault) this.keeper?.onFault(fault);
      throw fault ?? error;
    }
  }
}
