import { z } from 'zod';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('apart'),
  ...ruleFields,
  ...setFields,
});

/** Counts each period that a pair shares. */
export const apart: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${lessonsSubject(rule, index)} run at different times`,
  *check(rule, view) {
    for (const [a, b] of view.pairsIn(rule)) {
      const shared = Math.min(a.end, b.end) - Math.max(a.period, b.period);
      if (a.day === b.day && shared > 0) yield breach(shared, `${view.both(a, b)} overlap`, [a, b]);
    }
  },
};
