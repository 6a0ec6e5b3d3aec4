import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { lessonsSubject, limitPhrase, setSubject, verdictPhrase } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('fewRooms'),
  ...ruleFields,
  ...setFields,
  limit: countSchema.min(1),
});

/** Counts each room beyond the limit. */
export const fewRooms: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} use ${limitPhrase(rule.limit, 'room')}`,
  *check(rule, view) {
    for (const set of view.sets(rule)) {
      const used = new Set(set.flatMap(({ room }) => room ?? [])).size;
      if (used > rule.limit)
        yield breach(
          used - rule.limit,
          `${setSubject(set, view.index)} use ${used} rooms; ${verdictPhrase(rule.limit)}`,
          set,
        );
    }
  },
};
