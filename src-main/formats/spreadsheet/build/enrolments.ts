import { LIMITS } from '@shared/model/limits';
import { quoted } from '../../text/problems';
import type { Row } from '../row';
import type { CourseFinder } from './course-finder';
import { idsOf, type Draft } from './draft';

export function readEnrolments(
  rows: Row<'Enrolments'>[],
  draft: Draft,
  finder: CourseFinder,
): void {
  const { groups, students } = draft;
  const named = rows.filter((row) => row.required('Student') !== '');
  // Groups come first: one row may give a student's group, and another need it to find a course.
  const entries = named.map((row) => {
    const student = students.named(row.text('Student'));
    if (student.id === LIMITS.units + 1)
      row.fail(`the school passes the limit of ${LIMITS.units} students here.`);
    const groupIds = idsOf(
      row.list('Group', (name) => groups.isListed(name)).map((name) => groups.named(name)),
    );
    student.groupIds.push(...groupIds.filter((id) => !student.groupIds.includes(id)));
    if (groupIds.length === 0) row.required('Course');
    return { row, student };
  });
  for (const { row, student } of entries) {
    for (const name of row.list('Course', (each) => finder.find(each).length > 0)) {
      const found = finder.find(name);
      const ownGroups = draft.withParents(found.length > 1 ? student.groupIds : []);
      const own = found.filter(({ course }) => course.groupIds.some((id) => ownGroups.has(id)));
      const meant = own.length === 1 ? own : found;
      if (meant.length === 0)
        row.fail(`Course ${quoted(name)} is not the code or subject of any course.`);
      else if (meant.length > 1) row.fail(`Course ${finder.ambiguity(name, meant)}`);
      else if (!student.courseIds.includes(meant[0].course.id))
        student.courseIds.push(meant[0].course.id);
    }
  }
}
