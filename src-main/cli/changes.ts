import {
  changePhrase,
  changesBetween,
  whomItTouches,
  withdrawalsBy,
  type Baseline,
} from '@shared/compare/changes';
import { counted, listed } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { headedList } from './terminal';

interface ChangeReport {
  lines: string[];
  /** Added to `solve --json`. Scripts rely on these keys: add to them, and never rename one. */
  json: {
    moved: number;
    changes: { message: string }[];
    touched: Record<'teachers' | 'groups', string[]>;
  };
}

/** What differs from the old timetable, and whom that touches. */
export function changeReport(
  index: SchoolIndex,
  before: Baseline,
  after: Placements,
  moved: number,
): ChangeReport {
  const changes = changesBetween(index, before.placements, after);
  const phrases = [{ index, changes }, before.withdrawn ?? []]
    .flat()
    .flatMap((some) => some.changes.map((change) => changePhrase(change, some.index)));
  const [teachers, groups] = (['teacher', 'group'] as const).map((by) => [
    ...new Set([
      ...whomItTouches(index, changes, by).map(({ name }) => name),
      ...withdrawalsBy(before, by).keys(),
    ]),
  ]);
  const whom = [teachers, groups]
    .map((names) => listed(names))
    .filter(Boolean)
    .join('; ');
  return {
    lines: [
      ...headedList('Changes', phrases),
      `${counted(moved, 'lesson')} moved.${whom ? ` The changes touch ${whom}.` : ''}`,
    ],
    json: {
      moved,
      changes: phrases.map((message) => ({ message })),
      touched: { teachers, groups },
    },
  };
}
