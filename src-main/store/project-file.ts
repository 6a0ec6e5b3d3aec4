import { basename } from 'node:path';
import Database from 'better-sqlite3';
import type { z } from 'zod';
import type { History } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import { differences } from './differences';
import { historyLabels, recordStep, takeStep, type Direction, type StepId } from './history';
import { formatVersion, migrateAndRead, MIGRATIONS, type Migration } from './migrations';
import type { Project } from './project';
import { readProject, rereadTables } from './read-project';
import { checkHeader, damaged, diskFault } from './refusals';
import { writeRows } from './rows';

const BUSY_WAIT_MS = 2000;

/** A whole new project file, for the caller to put on disk. */
export function projectBytes(project: Project): Uint8Array {
  const database = new Database(':memory:');
  try {
    migrateAndRead(database, MIGRATIONS, () =>
      writeRows(database, differences(database, null, project)),
    );
    return database.serialize();
  } finally {
    database.close();
  }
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
    if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damaged(path);
    return use(database);
  } catch (error) {
    // With no connection, the fault lies in SQLite's installation and not in the user's file.
    const otherwise = database ? damaged(path) : error;
    database?.close();
    throw diskFault(error, path, 'opened') ?? otherwise;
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

function readSetting<Value>(
  database: Database.Database,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  const data = database
    .prepare<[string], string>('SELECT data FROM settings WHERE name = ? AND json_valid(data)')
    .pluck()
    .get(name);
  return data === undefined ? undefined : schema.safeParse(JSON.parse(data)).data;
}

/** One setting of a project that is not open. */
export function readProjectSetting<Value>(
  path: string,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  return connect(path, MIGRATIONS, (file) => {
    const value = readSetting(file, name, schema);
    file.close();
    return value;
  });
}

/** SQLite changes this number when another connection commits. */
function dataVersion(database: Database.Database): unknown {
  return database.pragma('data_version', { simple: true });
}

/** An open project. Every method that writes is one transaction, on disk when it returns. */
export class ProjectFile {
  private constructor(
    readonly path: string,
    private readonly database: Database.Database,
    private readonly versionWhenRead: unknown,
    private content: Project,
  ) {}

  static open(path: string, migrations = MIGRATIONS): ProjectFile {
    return connect(path, migrations, (database) =>
      migrateAndRead(database, migrations, () => {
        // A file that lacks its history tables is refused now, and not at the first edit.
        historyLabels(database);
        return new ProjectFile(path, database, dataVersion(database), readProject(database));
      }),
    );
  }

  get project(): Project {
    return this.content;
  }

  get history(): History {
    return historyLabels(this.database);
  }

  /**
   * Saves what differs in `next` as one undo step, or as more of the step `continued`.
   * Answers with the step; when nothing differs, none is made.
   */
  change(label: string, next: Project, continued: StepId | null = null): StepId | null {
    const step = this.write(() => {
      const changes = differences(this.database, this.content, next);
      if (changes.length === 0) return continued;
      writeRows(this.database, changes);
      return recordStep(this.database, label, changes, continued);
    });
    this.content = next;
    return step;
  }

  /** Does nothing when there is no step in that direction. */
  travel(direction: Direction): void {
    this.content = this.write(() => {
      const changes = takeStep(this.database, direction);
      writeRows(this.database, changes);
      return rereadTables(this.database, this.content, new Set(changes.map(({ table }) => table)));
    });
  }

  /** A setting that is missing or unreadable gives `fallback`: none may keep a project shut. */
  setting<Value>(name: string, schema: z.ZodType<Value>, fallback: Value): Value {
    return readSetting(this.database, name, schema) ?? fallback;
  }

  /** Settings lie outside the undo history. */
  saveSetting(name: string, value: unknown): void {
    this.write(() =>
      this.database.prepare('REPLACE INTO settings VALUES (?, ?)').run(name, JSON.stringify(value)),
    );
  }

  /** A copy of the whole file, with its settings and history. */
  bytes(): Uint8Array {
    return this.database.serialize();
  }

  close(): void {
    this.database.close();
  }

  private write<Value>(work: () => Value): Value {
    const transaction = this.database.transaction(() => {
      if (dataVersion(this.database) !== this.versionWhenRead) {
        throw new InputError(
          `${basename(this.path)} has been changed in another window or on another computer. ` +
            'Open it again to see those changes and carry on.',
        );
      }
      return work();
    });
    try {
      return transaction.immediate();
    } catch (error) {
      throw diskFault(error, this.path, 'saved') ?? error;
    }
  }
}
