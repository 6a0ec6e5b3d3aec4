import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { ratePhrase, taggedPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, onceIfWish, ruleFields, type RuleKind } from '../rule-kind';
import { periodsOf, withTag } from '../timetable-view';

const schema = z.object({
  kind: z.literal('maxPerDay'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema,
  tag: z.string().optional(),
});

/** As a wish, counts each day over the limit once. */
export const maxPerDay: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${ratePhrase(rule.limit, 'period', 'day', rule.tag)}`,
  *check(rule, view) {
    for (const day of view.daysOf(rule.who)) {
      const lessons = withTag(day.lessons, rule.tag);
      const periods = periodsOf(lessons).length;
      if (periods <= rule.limit) continue;
      const found = `${day.person.name} has ${counted(periods, 'period')}${taggedPhrase(rule.tag)} on ${day.dayName}`;
      yield breach(
        onceIfWish(rule, periods - rule.limit),
        `${found}; ${verdictPhrase(rule.limit)}`,
        lessons,
        day.person,
      );
    }
  },
};
