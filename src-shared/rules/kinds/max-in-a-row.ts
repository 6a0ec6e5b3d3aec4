import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { whoSchema } from '../../model/selection';
import { limitPhrase, runsOf, taggedPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, onceIfWish, ruleFields, type RuleKind } from '../rule-kind';
import { periodsOf, withTag } from '../timetable-view';

const schema = z.object({
  kind: z.literal('maxInARow'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema.min(1),
  tag: z.string().optional(),
});

/** A break ends a run. As a wish, counts each run over the limit once. */
export const maxInARow: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${limitPhrase(rule.limit, 'period')}${taggedPhrase(rule.tag)} in a row`,
  *check(rule, view) {
    for (const day of view.daysOf(rule.who)) {
      const lessons = withTag(day.lessons, rule.tag);
      for (const run of runsOf(periodsOf(lessons)).filter(({ length }) => length > rule.limit)) {
        const found = `${day.person.name} has ${run.length} periods${taggedPhrase(rule.tag)} in a row on ${day.dayName}`;
        const inRun = lessons.filter(({ period }) => run.includes(period));
        yield breach(
          onceIfWish(rule, run.length - rule.limit),
          `${found}; ${verdictPhrase(rule.limit)}`,
          inRun,
          day.person,
        );
      }
    }
  },
};
