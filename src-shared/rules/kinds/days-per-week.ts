import { z } from 'zod';
import { countSchema, periodSchema } from '../../model/basics';
import { counted } from '../../model/names';
import type { SchoolIndex } from '../../model/school-index';
import { whoSchema } from '../../model/selection';
import { periodName } from '../../model/week';
import { limitPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { boundSchema, breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('daysPerWeek'),
  ...ruleFields,
  who: whoSchema,
  bound: boundSchema,
  limit: countSchema,
  /** Only a lesson in these periods, first and last included, makes the day count. */
  within: z.object({ from: periodSchema, to: periodSchema }).optional(),
});

function withinPhrase(
  { within }: z.infer<typeof schema>,
  { school: { week } }: SchoolIndex,
): string {
  return within ? ` from ${periodName(week, within.from)} to ${periodName(week, within.to)}` : '';
}

/** Counts each day too many or too few. */
export const daysPerWeek: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has lessons${withinPhrase(rule, index)} on ${limitPhrase(rule.limit, 'day', rule.bound)} a week`,
  *check(rule, view) {
    const { from, to } = rule.within ?? { from: 0, to: Infinity };
    for (const week of view.weeksOf(rule.who)) {
      const lessons = week
        .flatMap((day) => day.lessons)
        .filter(({ period, end }) => period <= to && end > from);
      const days = new Set(lessons.map(({ day }) => day)).size;
      const excess = rule.bound === 'atMost' ? days - rule.limit : rule.limit - days;
      if (excess <= 0) continue;
      const found = `${week[0].person.name} has lessons${withinPhrase(rule, view.index)} on ${counted(days, 'day')}`;
      yield breach(
        excess,
        `${found}; ${verdictPhrase(rule.limit, rule.bound)}`,
        lessons,
        week[0].person,
      );
    }
  },
};
