import { z } from 'zod';
import { whoSchema } from '../../model/selection';
import { whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('isolated'),
  ...ruleFields,
  who: whoSchema,
});

/** Counts each single period with no lesson directly before or after it. */
export const isolated: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${whoPhrase(rule.who, index)} never has a single period on its own`,
  *check(rule, view) {
    for (const { person, busy, lessons } of view.daysOf(rule.who)) {
      for (const lesson of lessons) {
        if (lesson.length > 1 || busy.includes(lesson.period - 1) || busy.includes(lesson.end))
          continue;
        yield breach(
          1,
          `${person.name} has nothing next to ${view.nameAndTime(lesson)}`,
          [lesson],
          person,
        );
      }
    }
  },
};
