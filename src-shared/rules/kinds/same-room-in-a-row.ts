import { z } from 'zod';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';

const schema = z.object({
  kind: z.literal('sameRoomInARow'),
  ...ruleFields,
  ...setFields,
});

/** Counts each pair in a row that changes room. */
export const sameRoomInARow: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} stay in one room when they follow one another`,
  *check(rule, view) {
    for (const [a, b] of view.pairsIn(rule)) {
      const inARow = a.day === b.day && (a.end === b.period || b.end === a.period);
      if (inARow && a.room && b.room && a.room !== b.room)
        yield breach(1, `${view.both(a, b)} are in different rooms`, [a, b]);
    }
  },
};
