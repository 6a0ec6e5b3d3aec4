import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { ratePhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, sum, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('maxPerWeek'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema,
});

/** Counts each period over the limit. */
export const maxPerWeek: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${ratePhrase(rule.limit, 'period', 'week')}`,
  *check(rule, view) {
    for (const week of view.weeksOf(rule.who)) {
      const periods = sum(week.map(({ busy }) => busy.length));
      if (periods <= rule.limit) continue;
      const message = `${week[0].person.name} has ${counted(periods, 'period')} a week; ${verdictPhrase(rule.limit)}`;
      yield breach(
        periods - rule.limit,
        message,
        week.flatMap(({ lessons }) => lessons),
        week[0].person,
      );
    }
  },
};
