import { firstPeriod } from '../problem/bits';
import { packLists, type Lists } from '../problem/lists';
import type { Problem } from '../problem/problem';

/** By lesson, the slots at which it may start. */
export function listStarts({ lessonCount, allowedStarts, days, dayShift }: Problem): Lists {
  return packLists(
    Array.from({ length: lessonCount }, (_, lesson) => {
      const slots: number[] = [];
      for (let day = 0; day < days; day++) {
        for (let left = allowedStarts[lesson * days + day]; left !== 0; left &= left - 1)
          slots.push((day << dayShift) | firstPeriod(left));
      }
      return slots;
    }),
  );
}

export function sizeOf({ offsets }: Lists, at: number): number {
  return offsets[at + 1] - offsets[at];
}
