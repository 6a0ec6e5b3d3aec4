import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { whoSchema } from '../../model/selection';
import { limitPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import { changesOfBuilding } from '../timetable-view';

const schema = z.object({
  kind: z.literal('buildingGap'),
  ...ruleFields,
  who: whoSchema,
  limit: countSchema,
});

/** Counts each change made with too few periods between. */
export const buildingGap: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${limitPhrase(rule.limit, 'period', 'atLeast')} to change building`,
  *check(rule, view) {
    for (const day of view.daysOf(rule.who)) {
      for (const [from, to] of changesOfBuilding(day)) {
        if (to.period - from.end >= rule.limit) continue;
        const found = `${day.person.name} has too little time to get from ${from.room?.building} to ${to.room?.building}`;
        yield breach(1, `${found} for ${view.nameAndTime(to)}`, [from, to], day.person);
      }
    }
  },
};
