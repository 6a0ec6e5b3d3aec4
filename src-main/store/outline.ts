import Database from 'better-sqlite3';
import type { ProjectOutline } from '@shared/calls/safety';
import { historyLabels } from './history';
import { MIGRATIONS } from './migrations';
import { checkHeader } from './refusals';

const COUNTS = `SELECT
  (SELECT count(*) FROM courses) AS courses,
  (SELECT count(*) FROM placements WHERE timetable_id =
    (SELECT CAST(data AS INTEGER) FROM properties WHERE name = 'currentTimetableId')) AS placed`;

/** A glance at a project, quick enough for a list of them. Null if the file cannot be read. */
export function readOutline(path: string): ProjectOutline | null {
  let database: Database.Database | undefined;
  try {
    checkHeader(path, MIGRATIONS.length);
    database = new Database(path, { readonly: true });
    const counts = database.prepare<[], Omit<ProjectOutline, 'lastChange'>>(COUNTS).get();
    return counts ? { ...counts, lastChange: historyLabels(database).undo } : null;
  } catch {
    return null;
  } finally {
    database?.close();
  }
}
