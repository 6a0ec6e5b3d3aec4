import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { lessonsSubject, limitPhrase, setSubject, verdictPhrase } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('daysCovered'),
  ...ruleFields,
  ...setFields,
  minDays: countSchema,
});

/** Counts each day too few. */
export const daysCovered: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} cover ${limitPhrase(rule.minDays, 'day', 'atLeast')}`,
  *check(rule, view) {
    for (const set of view.index.selectSets(rule)) {
      const placed = view.onlyPlaced(set);
      // An unplaced lesson may yet add a day.
      const days = new Set(placed.map(({ day }) => day)).size + set.length - placed.length;
      if (set.length === 0 || days >= rule.minDays) continue;
      yield breach(
        rule.minDays - days,
        `${setSubject(set, view.index)} cover ${counted(days, 'day')}; ${verdictPhrase(rule.minDays, 'atLeast')}`,
        placed,
      );
    }
  },
};
