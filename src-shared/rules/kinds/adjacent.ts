import { z } from 'zod';
import { listed } from '../../model/names';
import { lessonsSubject } from '../phrases';
import { breach, ruleFields, setFields, type RuleKind } from '../rule-kind';
import { inTimeOrder } from '../timetable-view';

const schema = z.object({
  kind: z.literal('adjacent'),
  ...ruleFields,
  ...setFields,
});

/** Counts each set, once all of it is placed, that is not one run. A break may lie inside the run. */
export const adjacent: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) => `${lessonsSubject(rule, index)} follow one another, in any order`,
  *check(rule, view) {
    for (const set of view.index.selectSets(rule)) {
      const placed = inTimeOrder(view.onlyPlaced(set));
      const joined = placed.slice(1).every((lesson, at) => view.follows(placed[at], lesson));
      if (placed.length < set.length || joined) continue;
      yield breach(
        1,
        `${listed(placed.map((lesson) => view.nameAndTime(lesson)))} do not follow one another`,
        placed,
      );
    }
  },
};
