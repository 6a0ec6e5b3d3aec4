import { z } from 'zod';
import type { SchoolIndex } from '../../model/school-index';
import { lessonSelectionSchema } from '../../model/selection';
import type { Placement } from '../../model/timetable';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('capacity'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
});

export function seatsFor({ roomId }: Pick<Placement, 'roomId'>, index: SchoolIndex): number {
  return roomId === null ? Infinity : (index.rooms.get(roomId)?.capacity ?? Infinity);
}

/** Counts each student without a seat, in each lesson. */
export const capacity: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${lessonsSubject(rule, index)} are in rooms that seat their students`,
  *check(rule, view) {
    for (const lesson of view.lessons(rule.lessons)) {
      const standing = lesson.size - seatsFor(lesson.placement, view.index);
      if (standing > 0)
        yield breach(
          standing,
          `${view.nameAndRoom(lesson)}, which seats ${lesson.size - standing} of its ${lesson.size} students`,
          [lesson],
        );
    }
  },
};
