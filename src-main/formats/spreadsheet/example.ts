import courses from '../../../resources/example/courses.csv?raw';
import enrolments from '../../../resources/example/enrolments.csv?raw';
import groups from '../../../resources/example/groups.csv?raw';
import rooms from '../../../resources/example/rooms.csv?raw';
import teachers from '../../../resources/example/teachers.csv?raw';
import week from '../../../resources/example/week.csv?raw';
import type { Imported } from '../imported';
import { readSpreadsheets } from './read';

const TABLES = { courses, teachers, groups, rooms, enrolments, week };

/** An invented secondary school, which goes through the same import as a user's own files. */
export async function exampleSchool(): Promise<Imported> {
  const files = Object.entries(TABLES).map(([table, text]) => ({
    name: `${table}.csv`,
    bytes: new TextEncoder().encode(text),
  }));
  const imported = await readSpreadsheets(files, { days: null, periods: null });
  return {
    ...imported,
    school: { ...imported.school, name: 'Example School' },
    notes: ['This school is an invented example, and so is everyone in it.', ...imported.notes],
  };
}
