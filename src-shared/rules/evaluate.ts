import type { Id } from '../model/basics';
import type { SchoolIndex } from '../model/school-index';
import type { Placements } from '../model/timetable';
import { ALWAYS } from './always';
import { checkRule, type RuleKindName } from './catalogue';
import { mergeAlike } from './merge-alike';
import { sum } from './rule-kind';
import { TimetableView } from './timetable-view';

export interface Violation {
  kind: RuleKindName | keyof typeof ALWAYS;
  /** Null for the musts of every school. */
  ruleId: Id | null;
  must: boolean;
  amount: number;
  /** 0 for a must. */
  cost: number;
  message: string;
  lessonIds: Id[];
}

export interface Evaluation {
  brokenMusts: Violation[];
  missedWishes: Violation[];
  cost: number;
  /** No must is broken, and the school has no demand that went unread. */
  valid: boolean;
}

/** Judges a timetable by the plain rules. Every figure shown to a user comes from here. */
export function evaluate(index: SchoolIndex, placements: Placements): Evaluation {
  const view = new TimetableView(index, placements);
  const brokenMusts: Violation[] = [];
  const missedWishes: Violation[] = [];
  for (const kind of Object.keys(ALWAYS) as (keyof typeof ALWAYS)[]) {
    for (const { amount, message, lessonIds } of ALWAYS[kind](view))
      brokenMusts.push({ kind, ruleId: null, must: true, amount, cost: 0, message, lessonIds });
  }
  for (const rule of index.school.rules.filter(({ active }) => active)) {
    for (const { amount, message, lessonIds, must = rule.must } of mergeAlike(
      checkRule(rule, view),
    )) {
      const cost = must ? 0 : amount * rule.weight;
      const violation = {
        kind: rule.kind,
        ruleId: rule.id,
        must,
        amount,
        cost,
        message,
        lessonIds,
      };
      if (must) brokenMusts.push(violation);
      else if (cost > 0) missedWishes.push(violation);
    }
  }
  // Rounding drops the dust that adding weights such as 0.95 leaves.
  const cost = Math.round(sum(missedWishes.map((wish) => wish.cost)) * 1e6) / 1e6;
  const valid = brokenMusts.length === 0 && index.school.unsupported.length === 0;
  return { brokenMusts, missedWishes, cost, valid };
}
