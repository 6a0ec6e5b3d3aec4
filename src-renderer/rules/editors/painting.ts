import type { Slot } from '@shared/model/basics';
import type { SchoolIndex } from '@shared/model/school-index';
import { range } from '@shared/rules/rule-kind';

/** In place of a day or a period: the heading, which stands for all of them. */
export const HEADING = -1;

function between(from: number, to: number, count: number): number[] {
  if (from === HEADING) return range(0, count);
  const end = Math.max(0, to);
  return range(Math.min(from, end), Math.max(from, end) + 1);
}

/** The slots after a stroke over a rectangle. It clears if it began on paint, and else paints. */
export function afterStroke(slots: Slot[], from: Slot, to: Slot, index: SchoolIndex): Slot[] {
  const areaTo = ([day, period]: Slot): Set<number> =>
    new Set(
      between(from[0], day, index.days).flatMap((across) =>
        between(from[1], period, index.periods).map((down) => index.slot(across, down)),
      ),
    );
  const before = index.slotSet(slots);
  const after = areaTo(from).isSubsetOf(before)
    ? before.difference(areaTo(to))
    : before.union(areaTo(to));
  return [...after]
    .sort((a, b) => a - b)
    .map((slot) => [Math.floor(slot / index.periods), slot % index.periods]);
}
