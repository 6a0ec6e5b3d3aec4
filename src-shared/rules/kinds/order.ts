import { z } from 'zod';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsPhrase, lessonsSubject } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('order'),
  ...ruleFields,
  first: lessonSelectionSchema,
  second: lessonSelectionSchema,
  relation: z.enum(['before', 'beforeIfSameDay', 'rightBefore']),
});

/** Counts each pair out of order. A break may lie between a lesson and the one right after it. */
export const order: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject({ lessons: rule.first }, index)} come ${rule.relation === 'rightBefore' ? 'right ' : ''}before ${lessonsPhrase(rule.second, index)}` +
    (rule.relation === 'beforeIfSameDay' ? ' when on the same day' : ''),
  *check(rule, view) {
    for (const first of view.lessons(rule.first)) {
      for (const second of view.lessons(rule.second).filter(({ id }) => id !== first.id)) {
        const before =
          first.day === second.day ? first.end <= second.period : first.day < second.day;
        const holds = {
          before,
          beforeIfSameDay: before || first.day !== second.day,
          rightBefore: view.follows(first, second),
        };
        if (holds[rule.relation]) continue;
        const relation = rule.relation === 'rightBefore' ? 'right before' : 'before';
        yield breach(
          1,
          `${view.nameAndTime(first)} is not ${relation} ${view.nameAndTime(second)}`,
          [first, second],
        );
      }
    }
  },
};
