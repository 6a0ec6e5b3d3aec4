import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { limitPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('rest'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema,
  /** The last day of the week is followed by the first. */
  circular: z.boolean(),
});

/** Free periods at the end of a day plus those at the start of the next. Counts each one short. */
export const rest: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} rests for ${limitPhrase(rule.limit, 'period', 'atLeast')} between one day's lessons and the next day's` +
    (rule.circular ? ', and between the last day and the first' : ''),
  *check(rule, view) {
    for (const week of view.weeksOf(rule.who)) {
      for (const today of rule.circular ? week : week.slice(0, -1)) {
        const tomorrow = week[(today.day + 1) % week.length];
        if (today.busy.length === 0 || tomorrow.busy.length === 0) continue;
        const rested =
          view.index.periods - 1 - today.busy[today.busy.length - 1] + tomorrow.busy[0];
        if (rested >= rule.limit) continue;
        const found = `${today.person.name} rests for ${counted(rested, 'period')} from ${today.dayName} to ${tomorrow.dayName}`;
        yield breach(
          rule.limit - rested,
          `${found}; ${verdictPhrase(rule.limit, 'atLeast')}`,
          [...today.lessons.slice(-1), tomorrow.lessons[0]],
          today.person,
        );
      }
    }
  },
};
