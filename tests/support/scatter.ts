import type { Random } from '@main/solver/random';
import type { SchoolIndex } from '@shared/model/school-index';
import { placeAt, type Placements } from '@shared/model/timetable';

/** Puts a share of a random school's lessons anywhere, in its real rooms, and locks a few. */
export function scatter(index: SchoolIndex, random: Random, share: number): Placements {
  const placements: Placements = {};
  for (const { id, length } of index.lessons.values()) {
    if (random.fraction() >= share) continue;
    const [day, period] = [random.below(index.days), random.below(index.periods - length + 1)];
    placements[id] = { ...placeAt(day, period, 1 + random.below(4)), locked: !random.below(12) };
  }
  return placements;
}
