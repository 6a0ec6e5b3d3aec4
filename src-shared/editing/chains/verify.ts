import type { Move } from '../../calls/lessons';
import type { SchoolIndex } from '../../model/school-index';
import type { Placements } from '../../model/timetable';
import { evaluate, type Evaluation, type Violation } from '../../rules/evaluate';
import type { Chain, ChainGoal } from './chain';

function ruleOf({ kind, ruleId }: Violation): string {
  return `${kind}:${ruleId}`;
}

function amountsByRule(violations: Violation[]): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const one of violations)
    amounts.set(ruleOf(one), (amounts.get(ruleOf(one)) ?? 0) + one.amount);
  return amounts;
}

/** Judges moves by the plain rules: a chain if they reach the goal and no must grows, else null. */
export function chainJudge(
  index: SchoolIndex,
  placements: Placements,
  goal: ChainGoal,
): (moves: Move[]) => Chain | null {
  let before: Evaluation | undefined;
  return (moves) => {
    before ??= evaluate(index, placements);
    const moved = { ...placements };
    for (const { lessonId, ...place } of moves) {
      if (placements[lessonId]?.locked) return null;
      moved[lessonId] = { ...place, locked: false };
    }
    const after = evaluate(index, moved);
    const allowed = amountsByRule(before.brokenMusts);
    if (goal.kind === 'violation') {
      const { violation } = goal;
      const rule = ruleOf(violation);
      allowed.set(rule, (allowed.get(rule) ?? 0) - violation.amount);
      const isSame = ({ message, lessonIds }: Violation): boolean =>
        message === violation.message && lessonIds.join() === violation.lessonIds.join();
      if (after.brokenMusts.some(isSame)) return null;
    }
    for (const [rule, amount] of amountsByRule(after.brokenMusts))
      if (amount > (allowed.get(rule) ?? 0)) return null;
    return { moves, costChange: Math.round((after.cost - before.cost) * 1e6) / 1e6 };
  };
}
