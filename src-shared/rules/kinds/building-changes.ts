import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { ratePhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, stretchSchema, type RuleKind } from '../rule-kind';
import { changesOfBuilding } from '../timetable-view';

const schema = z.object({
  kind: z.literal('buildingChanges'),
  ...ruleFields,
  who: whoSchema,
  per: stretchSchema,
  limit: countSchema,
});

/** Counts each change over the limit. */
export const buildingChanges: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${ratePhrase(rule.limit, 'building change', rule.per)}`,
  *check(rule, view) {
    for (const { person, when, days } of view.stretchesOf(rule.who, rule.per)) {
      const changes = days.flatMap(changesOfBuilding);
      if (changes.length <= rule.limit) continue;
      const message = `${person.name} has ${counted(changes.length, 'building change')} ${when}; ${verdictPhrase(rule.limit)}`;
      yield breach(changes.length - rule.limit, message, changes.flat(), person);
    }
  },
};
