import { changePhrase, changesBetween, whomItTouches } from '@shared/compare/changes';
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

/** What a repair moved, and whom that touches. A lesson that had no place has not moved. */
export function changeReport(
  index: SchoolIndex,
  before: Placements,
  after: Placements,
): ChangeReport {
  const changes = changesBetween(index, before, after);
  const phrases = changes.map((change) => changePhrase(change, index));
  const moved = changes.filter(({ from }) => from).length;
  const [teachers, groups] = (['teacher', 'group'] as const).map((by) =>
    whomItTouches(index, changes, by).map(({ name }) => name),
  );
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
