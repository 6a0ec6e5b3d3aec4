import type { Id } from '@shared/model/basics';
import type { Cells } from '@shared/tables/cells';
import { COLUMNS, type Column, type TableName } from '@shared/tables/columns';
import { nameKey, splitList, WEAK_SEPARATOR } from '@shared/tables/names';

export type RowText = (column: Column) => string;

/** What a course is known by, surest first. */
const COURSE_KEYS: Column[][] = [
  ['Subject', 'Groups', 'Teachers', 'Periods', 'Split', 'Code'],
  ['Subject', 'Groups', 'Teachers', 'Periods'],
  ['Subject', 'Groups', 'Teachers'],
  ['Code', 'Groups'],
  ['Subject', 'Groups'],
];
/** These follow a change of subject or of groups, where only one course fits. */
const LOOSE_KEYS: Column[][] = [
  ['Code'],
  ['Groups', 'Teachers', 'Periods'],
  ['Subject', 'Teachers', 'Periods'],
];

/** Equal for the same names in any order, case or spacing, however they are joined. */
export function listKey(text: string): string {
  const names = splitList(text, () => false).flatMap((name) =>
    name.split(',').flatMap((part) => part.split(WEAK_SEPARATOR)),
  );
  return names.map(nameKey).sort().join();
}

/**
 * For each row, the id of the school's row that it is another version of. None is given twice.
 * Unless the rows are `whole`, the school's others are not gone, so a new row is no renamed one.
 */
export function pairRows(
  table: TableName,
  rows: RowText[],
  shown: Cells,
  whole = true,
): (Id | undefined)[] {
  const paired: (Id | undefined)[] = rows.map(() => undefined);
  const free = new Set(shown.ids);
  const keys =
    table === 'Courses' ? [...COURSE_KEYS, ...(whole ? LOOSE_KEYS : [])] : [[COLUMNS[table][0]]];
  // FET tells 7a from 7A, so the exact text goes first.
  const rounds = keys.flatMap((columns) =>
    [String, table === 'Courses' ? listKey : nameKey].map((plain) => ({ columns, plain })),
  );
  for (const { columns, plain } of rounds) {
    const keyOf = (text: RowText): string => columns.map((column) => plain(text(column))).join('|');
    const waiting = Map.groupBy(free, (id) => keyOf((column) => shown.text(id, column) ?? ''));
    const unpaired = [...rows.keys()].filter(
      (at) => paired[at] === undefined && rows[at](columns[0]) !== '',
    );
    for (const [key, places] of Map.groupBy(unpaired, (at) => keyOf(rows[at]))) {
      const ids = waiting.get(key) ?? [];
      if (LOOSE_KEYS.includes(columns) && (ids.length > 1 || places.length > 1)) continue;
      for (const [nth, id] of ids.slice(0, places.length).entries()) {
        paired[places[nth]] = id;
        free.delete(id);
      }
    }
  }
  return paired;
}
