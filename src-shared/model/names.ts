import type { Id } from './basics';
import type { Course } from './school';
import type { SchoolIndex } from './school-index';

const LONGEST_LIST = 4;

/** "1 gap", "3 gaps". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** "A, B and C", cut short with "and 5 more". */
export function listed(names: string[], joiner: 'and' | 'or' = 'and'): string {
  const shown =
    names.length > LONGEST_LIST + 1
      ? [...names.slice(0, LONGEST_LIST), `${names.length - LONGEST_LIST} more`]
      : names;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

export function namesOf(ids: Id[], items: { get(id: Id): { name: string } | undefined }): string[] {
  return ids.flatMap((id) => items.get(id)?.name ?? []);
}

/** "Maths (7A, AB)". */
export function courseName(course: Course, index: SchoolIndex): string {
  const groups = namesOf(course.groupIds, index.groups);
  const who = [
    groups.length > LONGEST_LIST ? counted(groups.length, 'group') : groups.join('+'),
    namesOf(course.teacherIds, index.teachers).join('+'),
  ].filter(Boolean);
  return who.length > 0 ? `${course.subject} (${who.join(', ')})` : course.subject;
}
