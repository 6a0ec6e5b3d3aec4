import { z } from 'zod';
import { remember } from '../../model/remember';
import type { SchoolIndex } from '../../model/school-index';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('departmentRooms'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
});

const departmentsByIndex = new WeakMap<SchoolIndex, Set<string>>();

export function departmentsWithRooms(index: SchoolIndex): Set<string> {
  const find = (): Set<string> =>
    new Set(index.school.rooms.map(({ department }) => department).filter(Boolean));
  return remember(departmentsByIndex, index, find);
}

/** Counts each lesson outside its department. */
export const departmentRooms: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} are in a room of their department, if it has one`,
  *check(rule, view) {
    const departments = departmentsWithRooms(view.index);
    for (const lesson of view.lessons(rule.lessons)) {
      const { department } = lesson.course;
      if (!departments.has(department) || lesson.room?.department === department) continue;
      yield breach(1, `${view.nameAndRoom(lesson)}, outside the rooms of ${department}`, [lesson]);
    }
  },
};
