import { z } from 'zod';
import { countSchema, slotSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { lessonsSubject, limitPhrase, setSubject, slotsPhrase, verdictPhrase } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('slotsUsed'),
  ...ruleFields,
  ...setFields,
  slots: z.array(slotSchema),
  limit: countSchema,
});

/** Counts each of the chosen slots in use beyond the limit. */
export const slotsUsed: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} take ${limitPhrase(rule.limit, 'slot')} out of ${slotsPhrase(rule.slots, index)}`,
  *check(rule, view) {
    const slots = view.index.slotSet(rule.slots);
    for (const set of view.sets(rule)) {
      const used = [...view.bySlot(set)].filter(([slot]) => slots.has(slot));
      if (used.length <= rule.limit) continue;
      const found = `${setSubject(set, view.index)} take ${counted(used.length, 'slot')} out of ${slotsPhrase(rule.slots, view.index)}`;
      yield breach(
        used.length - rule.limit,
        `${found}; ${verdictPhrase(rule.limit)}`,
        used.flatMap(([, lessons]) => lessons),
      );
    }
  },
};
