import type { Id } from '../model/basics';
import type { SchoolIndex } from '../model/school-index';
import type { Placements } from '../model/timetable';
import { ALWAYS } from './always';
import { checkRule, type Rule, type RuleKindName } from './catalogue';
import { mergeAlike } from './merge-alike';
import { sum, type Breach } from './rule-kind';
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

/** What one rule's breaches come to. A wish that costs nothing is left out. */
export function violationsOf(rule: Rule, breaches: Iterable<Breach>): Violation[] {
  return mergeAlike(breaches).flatMap(({ amount, message, lessonIds, must = rule.must }) => {
    const cost = must ? 0 : amount * rule.weight;
    const { kind, id: ruleId } = rule;
    return must || cost > 0 ? { kind, ruleId, must, amount, cost, message, lessonIds } : [];
  });
}

/** Adds the musts of every school to the violations of this school's own rules. */
export function sumUp(view: TimetableView, byRule: Violation[][]): Evaluation {
  const brokenMusts: Violation[] = [];
  const missedWishes: Violation[] = [];
  for (const kind of Object.keys(ALWAYS) as (keyof typeof ALWAYS)[]) {
    for (const { amount, message, lessonIds } of ALWAYS[kind](view))
      brokenMusts.push({ kind, ruleId: null, must: true, amount, cost: 0, message, lessonIds });
  }
  for (const violations of byRule)
    for (const one of violations) (one.must ? brokenMusts : missedWishes).push(one);
  // Rounding drops the dust that adding weights such as 0.95 leaves.
  const cost = Math.round(sum(missedWishes.map((wish) => wish.cost)) * 1e6) / 1e6;
  const valid = brokenMusts.length === 0 && view.index.school.unsupported.length === 0;
  return { brokenMusts, missedWishes, cost, valid };
}

/** Judges a timetable by the plain rules. Every figure shown to a user comes from these. */
export function evaluate(index: SchoolIndex, placements: Placements): Evaluation {
  const view = new TimetableView(index, placements);
  const rules = index.school.rules.filter(({ active }) => active);
  return sumUp(
    view,
    rules.map((rule) => violationsOf(rule, checkRule(rule, view))),
  );
}
