import { z } from 'zod';
import { slotSchema } from '../../model/basics';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject, slotsPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('times'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
  slots: z.array(slotSchema),
  /** What must lie in the slots, and is counted when it does not. */
  applies: z.enum(['start', 'eachPeriod']),
});

/** Counts each lesson, or each period, outside the slots. */
export const times: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} ${rule.applies === 'start' ? 'start' : 'are held'} on ${slotsPhrase(rule.slots, index)}`,
  *check(rule, view) {
    const slots = view.index.slotSet(rule.slots);
    let allowed: string | undefined;
    for (const lesson of view.lessons(rule.lessons)) {
      const covered = lesson.slots.slice(0, rule.applies === 'start' ? 1 : undefined);
      const outside = covered.filter((slot) => !slots.has(slot)).length;
      if (outside === 0) continue;
      allowed ??= slotsPhrase(rule.slots, view.index);
      const message = `${view.nameAndTime(lesson)} is outside its times, ${allowed}`;
      yield breach(outside, message, [lesson]);
    }
  },
};
