import type { Move } from '../../calls/lessons';
import { remember } from '../../model/remember';
import type { SchoolIndex } from '../../model/school-index';
import type { Placements } from '../../model/timetable';
import type { Evaluation, Violation } from '../../rules/evaluate';
import { Ledger } from '../../rules/ledger';
import type { Chain, ChainGoal } from './chain';

const ledgers = new WeakMap<SchoolIndex, Ledger>();

/** `evaluate`, but quick for a timetable that is much like the last one. */
export function reevaluate(index: SchoolIndex, placements: Placements): Evaluation {
  return remember(ledgers, index, () => new Ledger(index)).evaluate(placements);
}

export function isSameViolation(
  a: Pick<Violation, 'message' | 'lessonIds'>,
  b: Violation,
): boolean {
  return a.message === b.message && a.lessonIds.join() === b.lessonIds.join();
}

function ruleOf({ kind, ruleId }: Violation): string {
  return `${kind}:${ruleId}`;
}

/** Judges moves by the plain rules: a chain if they reach the goal and no must grows, else null. */
export function chainJudge(
  index: SchoolIndex,
  placements: Placements,
  goal: ChainGoal,
): (moves: Move[]) => Chain | null {
  const before = reevaluate(index, placements);
  const mended = goal.kind === 'violation' ? goal.violation : null;
  const mayStay = before.brokenMusts.filter((one) => !mended || !isSameViolation(mended, one));
  return (moves) => {
    const moved = { ...placements };
    for (const { lessonId, ...place } of moves) {
      if (placements[lessonId]?.locked) return null;
      moved[lessonId] = { ...place, locked: false };
    }
    const { brokenMusts, cost } = reevaluate(index, moved);
    if (mended && brokenMusts.some((one) => isSameViolation(mended, one))) return null;
    const growth = new Map<string, number>();
    const count = (one: Violation, amount: number): unknown =>
      growth.set(ruleOf(one), (growth.get(ruleOf(one)) ?? 0) + amount);
    for (const one of brokenMusts) count(one, one.amount);
    for (const one of mayStay) count(one, -one.amount);
    if ([...growth.values()].some((amount) => amount > 0)) return null;
    const costChange = Math.round((cost - before.cost) * 1e6) / 1e6;
    return { moves, brokenMusts: brokenMusts.length, costChange };
  };
}
