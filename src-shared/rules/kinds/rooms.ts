import { z } from 'zod';
import { idSchema } from '../../model/basics';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject, roomsPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import { isIn } from '../timetable-view';

const schema = z.object({
  kind: z.literal('rooms'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
  roomIds: z.array(idSchema),
});

/** Allowed rooms as a must, preferred rooms as a wish. Counts each lesson elsewhere. */
export const rooms: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} are held in ${roomsPhrase(rule.roomIds, index)}`,
  *check(rule, view) {
    for (const lesson of view.lessons(rule.lessons)) {
      if (isIn(lesson, rule.roomIds)) continue;
      yield breach(
        1,
        `${view.nameAndRoom(lesson)}; it belongs in ${roomsPhrase(rule.roomIds, view.index)}`,
        [lesson],
      );
    }
  },
};
