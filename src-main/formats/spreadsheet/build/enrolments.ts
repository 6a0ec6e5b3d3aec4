import { LIMITS } from '@shared/model/limits';
import type { Student } from '@shared/model/school';
import { quoted } from '../../text/problems';
import type { Row } from '../row';
import type { CourseFinder } from './course-finder';
import { idsOf, type Draft } from './draft';

/** Adds the row's groups to the student's. False if it names none. */
export function joinGroups(student: Student, row: Row<'Enrolments'>, { groups }: Draft): boolean {
  const names = row.list('Group', (name) => groups.isListed(name));
  const groupIds = idsOf(names.map((name) => groups.named(name)));
  student.groupIds = [...new Set([...student.groupIds, ...groupIds])];
  return groupIds.length > 0;
}

/** Adds the row's courses to the student's. */
export function enrol(
  student: Student,
  row: Row<'Enrolments'>,
  draft: Draft,
  finder: CourseFinder,
): void {
  for (const name of row.list('Course', (each) => finder.find(each).length > 0)) {
    const found = finder.find(name);
    const ownGroups = draft.withParents(found.length > 1 ? student.groupIds : []);
    const own = found.filter(({ course }) => course.groupIds.some((id) => ownGroups.has(id)));
    const meant = own.length === 1 ? own : found;
    if (meant.length === 0)
      row.fail(`Course ${quoted(name)} is not the code or subject of any course.`);
    else if (meant.length > 1) row.fail(`Course ${finder.ambiguity(name, meant)}`);
    else if (!student.courseIds.includes(meant[0].course.id))
      student.courseIds = [...student.courseIds, meant[0].course.id];
  }
}

export function readEnrolments(
  rows: Row<'Enrolments'>[],
  draft: Draft,
  finder: CourseFinder,
): void {
  const named = rows.filter((row) => row.required('Student') !== '');
  // Groups come first: one row may give a student's group, and another need it to find a course.
  const entries = named.map((row) => {
    const student = draft.students.named(row.text('Student'));
    if (student.id === LIMITS.units + 1)
      row.fail(`the school passes the limit of ${LIMITS.units} students here.`);
    if (!joinGroups(student, row, draft)) row.required('Course');
    return { row, student };
  });
  for (const { row, student } of entries) enrol(student, row, draft, finder);
}
