import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { whoSchema } from '../../model/selection';
import { limitPhrase, whoPhrase } from '../phrases';
import { breach, pairs, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('tagGap'),
  ...ruleFields,
  who: whoSchema,
  firstTag: z.string(),
  secondTag: z.string(),
  limit: countSchema,
});

/** Counts each pair of lessons that is too close. */
export const tagGap: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${limitPhrase(rule.limit, 'period', 'atLeast')} between a lesson tagged ${rule.firstTag} and a later one tagged ${rule.secondTag}`,
  *check(rule, view) {
    for (const { person, lessons } of view.daysOf(rule.who)) {
      for (const [first, second] of pairs(lessons)) {
        if (
          !first.course.tags.includes(rule.firstTag) ||
          !second.course.tags.includes(rule.secondTag)
        )
          continue;
        const between = second.period - first.end;
        if (between >= rule.limit) continue;
        const found = `${person.name} has ${view.nameAndTime(second)} too soon after ${view.name(first)}`;
        yield breach(
          1,
          `${found}; they need ${limitPhrase(rule.limit, 'period', 'atLeast')} between them`,
          [first, second],
          person,
        );
      }
    }
  },
};
