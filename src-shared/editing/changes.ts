import type { Placement, Placements } from '../model/timetable';

/** Whether both are the same start in the same rooms, or both none. Locks do not count. */
export function samePlace(a: Placement | undefined, b: Placement | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return (
    a.day === b.day &&
    a.period === b.period &&
    a.roomId === b.roomId &&
    a.partIds.length === b.partIds.length &&
    a.partIds.every((id, at) => id === b.partIds[at])
  );
}

/** Equals `next`, but shares with `before` each placement that did not change. */
export function keepUnchanged(next: Placements, before: Placements = {}): Placements {
  const kept: Placements = {};
  for (const id of Object.keys(next).map(Number)) {
    const [old, now] = [before[id], next[id]];
    kept[id] = samePlace(old, now) && old?.locked === now?.locked ? old : now;
  }
  return kept;
}
