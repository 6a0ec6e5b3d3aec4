import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { limitPhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import type { PersonDay } from '../timetable-view';

const schema = z.object({
  kind: z.literal('earlyStart'),
  ...ruleFields,
  who: whoSchema,
  /** On how many days the first lesson may be in the second open period. */
  lateDays: countSchema,
});

function lateness({ busy, open }: PersonDay): number {
  return busy.length === 0 ? 0 : open.filter((period) => period < busy[0]).length;
}

/** Counts each late day too many, and each period of lateness beyond the first. */
export const earlyStart: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} starts the day in the first period` +
    (rule.lateDays > 0 ? `, or in the second on ${limitPhrase(rule.lateDays, 'day')}` : ''),
  *check(rule, view) {
    for (const week of view.weeksOf(rule.who)) {
      const { person } = week[0];
      const late = week.filter((day) => lateness(day) > 0);
      for (const day of late.filter((lateDay) => lateness(lateDay) > 1)) {
        yield breach(
          lateness(day) - 1,
          `${person.name} starts ${lateness(day)} periods late on ${day.dayName}`,
          [day.lessons[0]],
          person,
        );
      }
      if (late.length <= rule.lateDays) continue;
      const message = `${person.name} starts late on ${counted(late.length, 'day')}; ${verdictPhrase(rule.lateDays)}`;
      yield breach(
        late.length - rule.lateDays,
        message,
        late.map(({ lessons }) => lessons[0]),
        person,
      );
    }
  },
};
