import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { whoSchema } from '../../model/selection';
import { limitPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('span'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema.min(1),
  /** One day of the week may be one period longer. */
  oneLongerDay: z.boolean(),
});

/** From the first lesson of a day to the last, breaks included. Counts each period over. */
export const span: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has days that span ${limitPhrase(rule.limit, 'period')}` +
    (rule.oneLongerDay ? ', or one more once a week' : ''),
  *check(rule, view) {
    for (const week of view.weeksOf(rule.who)) {
      let spare = rule.oneLongerDay ? 1 : 0;
      for (const { person, dayName, busy, lessons } of week) {
        const spanned = busy.length === 0 ? 0 : busy[busy.length - 1] - busy[0] + 1;
        if (spanned <= rule.limit) continue;
        const excess = spanned - rule.limit - spare;
        spare = 0;
        const message = `${person.name}'s ${dayName} spans ${spanned} periods; ${verdictPhrase(rule.limit)}`;
        if (excess > 0) yield breach(excess, message, lessons, person);
      }
    }
  },
};
