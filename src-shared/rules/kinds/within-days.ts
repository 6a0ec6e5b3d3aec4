import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('withinDays'),
  ...ruleFields,
  ...setFields,
  maxDays: countSchema,
});

/** Counts, for each pair of lessons, the days by which it is too far apart. */
export const withinDays: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} are ` +
    (rule.maxDays === 0 ? 'on the same day' : `at most ${counted(rule.maxDays, 'day')} apart`),
  *check(rule, view) {
    for (const [a, b] of view.pairsIn(rule)) {
      const excess = Math.abs(a.day - b.day) - rule.maxDays;
      if (excess > 0)
        yield breach(
          excess,
          `${view.both(a, b)} are ${counted(Math.abs(a.day - b.day), 'day')} apart`,
          [a, b],
        );
    }
  },
};
