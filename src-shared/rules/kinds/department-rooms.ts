import { z } from 'zod';
import type { SchoolIndex } from '../../model/school-index';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('departmentRooms'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
});

export function departmentsWithRooms(index: SchoolIndex): Set<string> {
  return new Set(index.school.rooms.map(({ department }) => department).filter(Boolean));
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
