import { z } from 'zod';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('lastInDay'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
});

/** Counts each lesson that one of its students has another after. */
export const lastInDay: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${lessonsSubject(rule, index)} end their students' day`,
  *check(rule, view) {
    for (const lesson of view.lessons(rule.lessons)) {
      const later = lesson.people
        .filter(({ teacherId }) => teacherId === null)
        .flatMap((unit) => view.weekOf(unit)[lesson.day].lessons)
        .find(({ end }) => end > lesson.end);
      if (later)
        yield breach(
          1,
          `${view.nameAndTime(lesson)} is not the last of the day: ${view.name(later)} follows`,
          [lesson, later],
        );
    }
  },
};
