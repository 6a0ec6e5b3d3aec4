import { z } from 'zod';
import { countSchema } from '../../model/basics';
import { counted } from '../../model/names';
import { whoSchema } from '../../model/selection';
import { ratePhrase, verdictPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, stretchSchema, sum, type RuleKind } from '../rule-kind';
import type { PersonDay, PlacedLesson } from '../timetable-view';

const schema = z.object({
  kind: z.literal('gaps'),
  ...ruleFields,
  who: whoSchema,
  per: stretchSchema,
  limit: countSchema,
});

function gapsIn({ busy, open }: PersonDay): number {
  const last = busy[busy.length - 1];
  return open.filter((period) => period > busy[0] && period < last && !busy.includes(period))
    .length;
}

/** The lessons on either side of each gap. */
function besideGaps({ lessons, open }: PersonDay): PlacedLesson[] {
  const beside = new Set<PlacedLesson>();
  let [latest] = lessons;
  for (const next of lessons) {
    const { end } = latest;
    if (open.some((period) => period >= end && period < next.period)) beside.add(latest).add(next);
    if (next.end > end) latest = next;
  }
  return [...beside];
}

/** A gap is an open period with lessons before and after it. Counts each one over the limit. */
export const gaps: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has ${ratePhrase(rule.limit, 'gap', rule.per)}`,
  *check(rule, view) {
    for (const { person, when, days } of view.stretchesOf(rule.who, rule.per)) {
      const gapCount = sum(days.map(gapsIn));
      if (gapCount <= rule.limit) continue;
      const lessons = days.flatMap(besideGaps);
      yield breach(
        gapCount - rule.limit,
        `${person.name} has ${counted(gapCount, 'gap')} ${when}; ${verdictPhrase(rule.limit)}`,
        lessons,
        person,
      );
    }
  },
};
