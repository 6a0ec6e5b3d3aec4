import { z } from 'zod';
import { countSchema, slotSchema } from '../../model/basics';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsPhrase, slotsPhrase, verdictPhrase } from '../phrases';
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

function howManyRun({ bound, limit, allowEmptySlots }: z.infer<typeof schema>): string {
  const run = limit === 1 ? 'runs at a time' : 'run at once';
  if (bound === 'atMost') return limit === 0 ? 'none runs' : `at most ${limit} ${run}`;
  return `${allowEmptySlots ? 'either none or ' : ''}at least ${limit} ${run}`;
}

/** Counts each lesson too many or too few in each of the chosen slots. */
export const atOnce: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `Of ${lessonsPhrase(rule.lessons, index)}, ${howManyRun(rule)} on ${slotsPhrase(rule.slots, index)}`,
  *check(rule, view) {
    if (view.index.selectLessons(rule.lessons).length === 0) return;
    const bySlot = view.bySlot(view.lessons(rule.lessons));
    for (const slot of view.index.slotSet(rule.slots)) {
      const lessons = bySlot.get(slot) ?? [];
      const off =
        rule.bound === 'atMost' ? lessons.length - rule.limit : rule.limit - lessons.length;
      if (off <= 0 || (lessons.length === 0 && rule.allowEmptySlots)) continue;
      const found = `Of ${lessonsPhrase(rule.lessons, view.index)}, ${lessons.length || 'none'} ${lessons.length > 1 ? 'run' : 'runs'} on ${view.slotName(slot)}`;
      yield breach(off, `${found}; ${verdictPhrase(rule.limit, rule.bound)}`, lessons);
    }
  },
};
