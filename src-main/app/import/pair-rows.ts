import type { Id } from '@shared/model/basics';
import type { Cells } from '@shared/tables/cells';
import { COLUMNS, type Column, type TableName } from '@shared/tables/columns';
import { nameKey } from '@shared/tables/names';

export type RowText = (column: Column) => string;

/** What a course is known by, surest first. The later ones follow a change of teacher or of subject. */
const COURSE_KEYS: Column[][] = [
  ['Subject', 'Groups', 'Teachers', 'Periods', 'Split', 'Code'],
  ['Subject', 'Groups', 'Teachers', 'Periods'],
  ['Subject', 'Groups', 'Teachers'],
  ['Code', 'Groups'],
  ['Subject', 'Groups'],
  ['Groups', 'Teachers', 'Periods'],
];

/** Equal for the same names in any order, case or spacing. */
export function listKey(text: string): string {
  return text
    .split(/[\n+;,&]/)
    .map(nameKey)
    .sort()
    .join();
}

/** For each row, the id of the school's row that it is another version of. None is given twice. */
export function pairRows(table: TableName, rows: RowText[], shown: Cells): (Id | undefined)[] {
  const paired: (Id | undefined)[] = rows.map(() => undefined);
  const free = new Set(shown.ids);
  const keys = table === 'Courses' ? COURSE_KEYS : [[COLUMNS[table][0]]];
  // FET tells 7a from 7A, so the exact text goes first.
  const rounds = keys.flatMap((columns) =>
    [String, table === 'Courses' ? listKey : nameKey].map((plain) => ({ columns, plain })),
  );
  for (const { columns, plain } of rounds) {
    if (free.size === 0) break;
    const keyOf = (text: RowText): string => columns.map((column) => plain(text(column))).join('|');
    const waiting = Map.groupBy([...free].reverse(), (id) =>
      keyOf((column) => shown.text(id, column) ?? ''),
    );
    for (const [at, text] of rows.entries()) {
      if (paired[at] !== undefined || text(columns[0]) === '') continue;
      paired[at] = waiting.get(keyOf(text))?.pop();
      if (paired[at] !== undefined) free.delete(paired[at]);
    }
  }
  return paired;
}
