import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { lessonsSubject, limitPhrase } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('gapBetween'),
  ...ruleFields,
  ...setFields,
  limit: countSchema,
});

/** Counts, for each pair on one day, the periods by which it is too close. */
export const gapBetween: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} have ${limitPhrase(rule.limit, 'period', 'atLeast')} between them when on the same day`,
  *check(rule, view) {
    for (const [a, b] of view.pairsIn(rule)) {
      const short = rule.limit - (Math.max(a.period, b.period) - Math.min(a.end, b.end));
      if (a.day !== b.day || short <= 0) continue;
      yield breach(
        short,
        `${view.both(a, b)} need at least ${counted(rule.limit, 'period')} between them`,
        [a, b],
      );
    }
  },
};
