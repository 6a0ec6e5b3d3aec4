import type { Database } from 'better-sqlite3';

/** "CHLK", in SQLite's header. */
export const APPLICATION_ID = 0x43484c4b;

export type Migration = (database: Database) => void;

function createVersion1(database: Database): void {
  for (const table of ['teachers', 'groups', 'students', 'rooms', 'courses', 'rules']) {
    database.exec(`CREATE TABLE "${table}" (
      id INTEGER PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT`);
  }
  database.exec(`
    PRAGMA application_id = ${APPLICATION_ID};
    CREATE TABLE properties (name TEXT PRIMARY KEY, data TEXT NOT NULL) STRICT;
    CREATE TABLE settings (name TEXT PRIMARY KEY, data TEXT NOT NULL) STRICT;
    CREATE TABLE timetables (
      id INTEGER PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
    CREATE TABLE placements (
      timetable_id INTEGER NOT NULL, lesson_id INTEGER NOT NULL,
      day INTEGER NOT NULL, period INTEGER NOT NULL,
      room_id INTEGER, part_ids TEXT NOT NULL, locked INTEGER NOT NULL,
      PRIMARY KEY (timetable_id, lesson_id)) STRICT, WITHOUT ROWID;
    CREATE TABLE history_steps (
      id INTEGER PRIMARY KEY, label TEXT NOT NULL, undone INTEGER NOT NULL) STRICT;
    CREATE TABLE history_rows (
      step_id INTEGER NOT NULL REFERENCES history_steps ON DELETE CASCADE,
      table_name TEXT NOT NULL, row_key TEXT NOT NULL, old_row TEXT, new_row TEXT,
      PRIMARY KEY (step_id, table_name, row_key)) STRICT, WITHOUT ROWID;
  `);
}

/**
 * Entry n turns format n into format n + 1, and a new file runs them all. Append only: an entry
 * that has been released is never edited, and none may use the model's schemas, which move on.
 */
export const MIGRATIONS: Migration[] = [createVersion1];

export function formatVersion(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** Brings the database up to date and reads it. If either fails, the file stays as it was. */
export function migrateAndRead<Value>(
  database: Database,
  migrations: Migration[],
  read: () => Value,
): Value {
  return database.transaction(() => {
    const pending = migrations.slice(formatVersion(database));
    if (pending.length > 0) {
      for (const migration of pending) migration(database);
      // The history holds rows in the old layout, which undo must not write back.
      database.exec('DELETE FROM history_steps');
      database.pragma(`user_version = ${migrations.length}`);
    }
    return read();
  })();
}
