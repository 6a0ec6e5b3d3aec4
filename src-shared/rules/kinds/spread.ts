import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { lessonsSubject, verdictPhrase } from '../phrases';
import { breach, pairs, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('spread'),
  ...ruleFields,
  ...setFields,
  minDays: countSchema.min(1),
  /** A must even when the rule is a wish: how many may share a day, and how. */
  sameDay: z.enum(['any', 'two', 'twoAdjacent']),
});

const SAME_DAY_PHRASES = {
  any: '',
  two: ', and never three on one day',
  twoAdjacent: ', or else two in a row',
};

/** Counts, for each pair of lessons, the days by which it is too close. */
export const spread: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} are ` +
    (rule.minDays === 1 ? 'on different days' : `at least ${rule.minDays} days apart`) +
    (rule.must ? '' : SAME_DAY_PHRASES[rule.sameDay]),
  *check(rule, view) {
    for (const set of view.sets(rule)) {
      for (const [a, b] of pairs(set)) {
        const short = rule.minDays - Math.abs(a.day - b.day);
        const fault =
          a.day === b.day ? 'are on the same day' : `are less than ${rule.minDays} days apart`;
        if (short > 0) yield breach(short, `${view.both(a, b)} ${fault}`, [a, b]);
      }
      if (rule.must || rule.sameDay === 'any') continue;
      for (const day of Map.groupBy(set, (lesson) => lesson.day).values()) {
        const [a, b] = day;
        if (day.length > 2) {
          const message = `${view.name(a)} has ${day.length} lessons on ${view.index.school.week.days[a.day]}; ${verdictPhrase(2)}`;
          yield { ...breach(day.length - 1, message, day), must: true };
        } else if (
          b &&
          rule.sameDay === 'twoAdjacent' &&
          a.end !== b.period &&
          b.end !== a.period
        ) {
          yield {
            ...breach(1, `${view.both(a, b)} share a day but are not next to each other`, day),
            must: true,
          };
        }
      }
    }
  },
};
