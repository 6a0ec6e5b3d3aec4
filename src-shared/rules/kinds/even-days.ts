import { z } from 'zod';
import { counted } from '../../model/names';
import type { Person, SchoolIndex } from '../../model/school-index';
import { whoSchema } from '../../model/selection';
import { whoPhrase } from '../phrases';
import { breach, range, ruleFields, sum, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('evenDays'),
  ...ruleFields,
  who: whoSchema,
});

/** The load shared out over the days; a day too short for its share passes the rest to the others. */
export function evenLength(person: Person, index: SchoolIndex): { fewest: number; most: number } {
  const load = sum(person.lessons.map(({ length }) => length));
  const room = range(0, index.days).map((day) => index.openPeriods(person, day).length);
  const held = (level: number): number => sum(room.map((open) => Math.min(open, level)));
  const most = range(0, index.periods).find((level) => held(level) >= load) ?? index.periods;
  return { fewest: held(most) > load ? most - 1 : most, most };
}

/** Counts each period by which a day is longer or shorter than an even share. */
export const evenDays: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${whoPhrase(rule.who, index)} has days of even length`,
  *check(rule, view) {
    for (const week of view.weeksOf(rule.who)) {
      const { fewest, most } = evenLength(week[0].person, view.index);
      for (const { person, dayName, busy, open, lessons } of week) {
        const off = Math.max(busy.length - most, Math.min(fewest, open.length) - busy.length);
        const even = fewest === most ? `${most}` : `${fewest} or ${most}`;
        if (off > 0)
          yield breach(
            off,
            `${person.name} has ${counted(busy.length, 'period')} on ${dayName}; an even share is ${even}`,
            lessons,
            person,
          );
      }
    }
  },
};
