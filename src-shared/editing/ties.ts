import { remember } from '../model/remember';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { Placements } from '../model/timetable';

type Ties = Map<LessonEntry, { must: boolean; set: LessonEntry[] }[]>;

const tiesByIndex = new WeakMap<SchoolIndex, Ties>();

function findTies(index: SchoolIndex): Ties {
  const ties: Ties = new Map();
  for (const rule of index.school.rules) {
    if (rule.kind !== 'together' || rule.same !== 'start' || !rule.active) continue;
    for (const set of index.selectSets(rule))
      for (const lesson of set) remember(ties, lesson, () => []).push({ must: rule.must, set });
  }
  return ties;
}

/**
 * The lessons, and then those that move with them: all that must start with one, and all that wish
 * to and do so now. A locked lesson is not taken along.
 */
export function withTied(
  index: SchoolIndex,
  placements: Placements,
  lessons: LessonEntry[],
): LessonEntry[] {
  const ties = remember(tiesByIndex, index, () => findTies(index));
  const found = new Set(lessons);
  for (const lesson of found) {
    const start = placements[lesson.id];
    for (const { must, set } of ties.get(lesson) ?? []) {
      for (const other of set) {
        const there = placements[other.id];
        const together = start && there?.day === start.day && there.period === start.period;
        if ((must || together) && !there?.locked) found.add(other);
      }
    }
  }
  return [...found];
}
