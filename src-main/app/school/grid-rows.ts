import type { RowEdit } from '@shared/calls/school';
import type { Id } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import type { School } from '@shared/model/school';
import { gridCells, type Cells } from '@shared/tables/cells';
import type { TableName } from '@shared/tables/columns';
import { GRID_COLUMNS, ROW_NOUNS, type GridColumn, type GridName } from '@shared/tables/grids';
import { nameKey } from '@shared/tables/names';
import { Row } from '../../formats/spreadsheet/row';
import { cleanCell, type Report } from '../../formats/spreadsheet/sheet';

/** The cells to change in a row of a grid. The id is null for a new row. */
export interface GridRow<Name extends TableName> {
  id: Id | null;
  row: Row<Name>;
}

const KNOWN_BY_NAME: GridName[] = ['Teachers', 'Groups', 'Rooms', 'Enrolments'];

export function checkRowsExist(school: School, grid: GridName, ids: Id[]): void {
  const known = new Set(gridCells(school, grid).ids);
  if (!ids.every((id) => known.has(id)))
    throw new InputError(`That ${ROW_NOUNS[grid]} no longer exists.`);
}

/**
 * A pasted list that has the school's names in another order, or one name twice, is about those
 * names. Taken row for row, it would hand one teacher's courses to another.
 */
function isMatchedByName(school: School, grid: GridName, edits: RowEdit[]): boolean {
  if (edits.length < 2 || !KNOWN_BY_NAME.includes(grid)) return false;
  const [cells, [column]] = [gridCells(school, grid), GRID_COLUMNS[grid]];
  if (!edits.every((edit) => cleanCell(edit.cells[column] ?? '') !== '')) return false;
  const taken = new Set(cells.ids.map((id) => nameKey(cells.text(id, column) ?? '')));
  const seen = new Set<string>();
  return edits.some(({ id, cells: typed }) => {
    const key = nameKey(typed[column]);
    const isOwn = id !== null && nameKey(cells.text(id, column) ?? '') === key;
    const isRepeat = grid === 'Enrolments' && seen.has(key);
    seen.add(key);
    return isRepeat || (id !== null && !isOwn && taken.has(key));
  });
}

type TypedCell = readonly [GridColumn, string];

/**
 * Leaves out each cell that already reads as typed. So whatever a cell cannot express, as happens
 * in schools from FET, survives a paste over it.
 */
export function changedCells(shown: Cells, id: Id, typed: TypedCell[]): TypedCell[] {
  const differing = new Set(
    typed
      .filter(([column, text]) => text !== cleanCell(shown.text(id, column) ?? ''))
      .map(([column]) => column),
  );
  // These two are checked against each other.
  if (differing.has('Periods') || differing.has('Split')) differing.add('Periods').add('Split');
  return typed.filter(([column]) => differing.has(column));
}

export function gridRows(
  school: School,
  grid: GridName,
  edits: RowEdit[],
  report: Report,
): GridRow<TableName>[] {
  checkRowsExist(
    school,
    grid,
    edits.flatMap(({ id }) => id ?? []),
  );
  const shown = gridCells(school, grid);
  const columns: readonly string[] = GRID_COLUMNS[grid];
  const byName = isMatchedByName(school, grid, edits);
  if (byName && edits.some(({ id }) => id !== null))
    report.note('The pasted rows were matched by name, so nothing was renamed.');

  return edits.flatMap((edit) => {
    const id = byName ? null : edit.id;
    const place = `${grid}, row ${edit.number}`;
    const typed = Object.entries(edit.cells).map(([column, text]) => {
      if (!columns.includes(column)) report.add(place, `there is no column ${column}.`);
      return [column as GridColumn, cleanCell(text)] as const;
    });
    const cells = id === null ? typed : changedCells(shown, id, typed);
    if (id === null ? cells.every(([, text]) => text === '') : cells.length === 0) return [];
    // The one column of the days is read as the Days of a Week table.
    const named = cells.map(([column, text]) => [column === 'Day' ? 'Days' : column, text]);
    return [{ id, row: new Row<TableName>(place, Object.fromEntries(named), report) }];
  });
}
