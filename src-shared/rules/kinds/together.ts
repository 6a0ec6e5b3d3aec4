import { z } from 'zod';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('together'),
  ...ruleFields,
  ...setFields,
  same: z.enum(['start', 'day', 'period']),
});

const SAME_PHRASES = {
  start: 'at the same time',
  day: 'on the same day',
  period: 'in the same period of the day',
};

/** Counts each pair that differs. */
export const together: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${lessonsSubject(rule, index)} start ${SAME_PHRASES[rule.same]}`,
  *check(rule, view) {
    for (const [a, b] of view.pairsIn(rule)) {
      const otherDay = rule.same !== 'period' && a.day !== b.day;
      const otherPeriod = rule.same !== 'day' && a.period !== b.period;
      if (otherDay || otherPeriod)
        yield breach(1, `${view.both(a, b)} do not start ${SAME_PHRASES[rule.same]}`, [a, b]);
    }
  },
};
