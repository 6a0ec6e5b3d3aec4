import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { limitPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('minPerDay'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema,
  allowEmptyDays: z.boolean(),
});

/** Counts each period that a day is short. */
export const minPerDay: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${limitPhrase(rule.limit, 'period', 'atLeast')} ` +
    (rule.allowEmptyDays ? 'on a day with lessons' : 'every day'),
  *check(rule, view) {
    for (const { person, dayName, busy, lessons } of view.daysOf(rule.who)) {
      if (busy.length >= rule.limit || (busy.length === 0 && rule.allowEmptyDays)) continue;
      const found = `${person.name} has ${counted(busy.length, 'period')} on ${dayName}`;
      yield breach(
        rule.limit - busy.length,
        `${found}; ${verdictPhrase(rule.limit, 'atLeast')}`,
        lessons,
        person,
      );
    }
  },
};
