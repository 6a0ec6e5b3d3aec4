import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';

/** For each lesson that rules tie to others, all the lessons that start with it, itself included. */
export function findTies(
  index: SchoolIndex,
  by: 'musts' | 'musts and wishes',
): Map<LessonEntry, LessonEntry[]> {
  const ties = new Map<LessonEntry, LessonEntry[]>();
  for (const rule of index.school.rules) {
    if (rule.kind !== 'together' || rule.same !== 'start' || !rule.active) continue;
    if (by === 'musts' && !rule.must) continue;
    for (const set of index.selectSets(rule)) {
      if (set.length < 2) continue;
      const joined = [...new Set(set.map((lesson) => ties.get(lesson) ?? [lesson]))].flat();
      for (const lesson of joined) ties.set(lesson, joined);
    }
  }
  return ties;
}
