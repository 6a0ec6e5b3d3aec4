import { LIMITS } from '@shared/model/limits';
import { CourseFinder } from '../../formats/spreadsheet/build/course-finder';
import { enrol, joinGroups } from '../../formats/spreadsheet/build/enrolments';
import { Row } from '../../formats/spreadsheet/row';
import { recordsOf } from './edit-named';
import type { GridRow } from './grid-rows';
import type { SchoolDraft } from './school-draft';

/** A row is a student. A new row with a known name adds to that student, as it does in a file. */
export function editEnrolments(rows: GridRow<'Enrolments'>[], draft: SchoolDraft): void {
  const replacing = new Set(rows.filter(({ id }) => id !== null).map(({ row }) => row));
  const records = recordsOf(rows, 'Student', draft.students);
  if (draft.students.items.length > LIMITS.units)
    draft.report.add('Enrolments', `a school can have at most ${LIMITS.units} students.`);
  for (const [student, row] of records) {
    if (replacing.has(row) && row.has('Group')) student.groupIds = [];
    if (replacing.has(row) && row.has('Course')) student.courseIds = [];
    joinGroups(student, row, draft);
  }
  const blank = new Row<'Courses'>('', {}, draft.report);
  const entries = [...draft.allCourses.values()].map((course) => ({ course, row: blank }));
  const finder = new CourseFinder(entries, draft.ownersOf);
  for (const [student, row] of records) enrol(student, row, draft, finder);
}
