import { z } from 'zod';
import { slotSchema } from '../../model/basics';
import type { Person } from '../../model/school-index';
import { whoOrRoomsSchema } from '../../model/selection';
import { slotsPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import type { PlacedLesson } from '../timetable-view';

const schema = z.object({
  kind: z.literal('unavailable'),
  ...ruleFields,
  who: whoOrRoomsSchema,
  slots: z.array(slotSchema),
});

/** Counts each period taught in one of the slots. */
export const unavailable: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} is unavailable on ${slotsPhrase(rule.slots, index)}`,
  *check(rule, view) {
    const { index } = view;
    const { of } = rule.who;
    const slots = index.slotSet(rule.slots);
    const users: { name: string; lessons: PlacedLesson[]; person?: Person }[] =
      of === 'rooms'
        ? index.selectRooms(rule.who).map(({ id, name }) => ({ name, lessons: view.lessonsIn(id) }))
        : view.people({ ...rule.who, of }).map((person) => ({
            name: person.name,
            lessons: view.onlyPlaced(person.lessons),
            person,
          }));
    for (const { name, lessons, person } of users) {
      for (const lesson of lessons) {
        const taken = lesson.slots.filter((slot) => slots.has(slot)).length;
        if (taken > 0)
          yield breach(
            taken,
            `${name} is unavailable for ${view.nameAndTime(lesson)}`,
            [lesson],
            person,
          );
      }
    }
  },
};
