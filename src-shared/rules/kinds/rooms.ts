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
  /** A must even when the rule is a wish: a lesson that misses these rooms gets no other. */
  orNone: z.boolean(),
});

/** Allowed rooms as a must, preferred rooms as a wish. Counts each lesson elsewhere. */
export const rooms: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} are held in ${roomsPhrase(rule.roomIds, index)}` +
    (rule.orNone && !rule.must ? ', or else in no room' : ''),
  *check(rule, view) {
    for (const lesson of view.lessons(rule.lessons)) {
      if (isIn(lesson, rule.roomIds)) continue;
      const missed = breach(
        1,
        `${view.nameAndRoom(lesson)}; it belongs in ${roomsPhrase(rule.roomIds, view.index)}`,
        [lesson],
      );
      yield rule.orNone && lesson.room ? { ...missed, must: true } : missed;
    }
  },
};
