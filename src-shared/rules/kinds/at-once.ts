import { z } from 'zod';
import { countSchema, slotSchema } from '../../model/basics';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsPhrase, limitPhrase, slotsPhrase, verdictPhrase } from '../phrases';
import { boundSchema, breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('atOnce'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
  slots: z.array(slotSchema),
  bound: boundSchema,
  limit: countSchema,
  /** With `atLeast`: a slot may also hold none of them. */
  allowEmptySlots: z.boolean(),
});

/** Counts each lesson too many or too few in each of the chosen slots. */
export const atOnce: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `Of ${lessonsPhrase(rule.lessons, index)}, ${limitPhrase(rule.limit, 'lesson', rule.bound)}${rule.bound === 'atLeast' && rule.allowEmptySlots ? ' or none' : ''} can run at once on ${slotsPhrase(rule.slots, index)}`,
  *check(rule, view) {
    if (view.index.selectLessons(rule.lessons).length === 0) return;
    const bySlot = view.bySlot(view.lessons(rule.lessons));
    for (const slot of view.index.slotSet(rule.slots)) {
      const lessons = bySlot.get(slot) ?? [];
      const off =
        rule.bound === 'atMost' ? lessons.length - rule.limit : rule.limit - lessons.length;
      if (off <= 0 || (lessons.length === 0 && rule.allowEmptySlots)) continue;
      const found = `${view.slotName(slot)} has ${lessons.length} of ${lessonsPhrase(rule.lessons, view.index)}`;
      yield breach(off, `${found}; ${verdictPhrase(rule.limit, rule.bound)}`, lessons);
    }
  },
};
