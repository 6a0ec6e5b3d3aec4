import type { Database, Statement } from 'better-sqlite3';

export const SCHOOL_LISTS = [
  'teachers',
  'groups',
  'students',
  'rooms',
  'courses',
  'rules',
] as const;
export type SchoolList = (typeof SCHOOL_LISTS)[number];

/** The tables that undo covers. */
export const TABLES = [...SCHOOL_LISTS, 'properties', 'timetables', 'placements'] as const;
export type Table = (typeof TABLES)[number];

/** A row's values in column order, its key first. */
export type Row = (string | number | null)[];
export type ListRow = [id: number, position: number, data: string];

export interface RowChange {
  table: Table;
  key: Row;
  /** Null when the row did not exist. */
  before: Row | null;
  /** Null when the row is deleted. */
  after: Row | null;
}

function keyCondition(table: Table): string {
  if (table === 'placements') return 'timetable_id = ? AND lesson_id = ?';
  return table === 'properties' ? 'name = ?' : 'id = ?';
}

export function readList(database: Database, table: SchoolList | 'timetables'): ListRow[] {
  return database
    .prepare<[], ListRow>(`SELECT id, position, data FROM "${table}" ORDER BY position`)
    .raw()
    .all();
}

export function writeRows(database: Database, changes: RowChange[]): void {
  for (const [table, rows] of Map.groupBy(changes, (change) => change.table)) {
    const remove = database.prepare(`DELETE FROM "${table}" WHERE ${keyCondition(table)}`);
    let put: Statement | undefined;
    for (const { key, after } of rows) {
      if (after) {
        put ??= database.prepare(`REPLACE INTO "${table}" VALUES (${after.map(() => '?').join()})`);
        put.run(after);
      } else {
        remove.run(key);
      }
    }
  }
}
