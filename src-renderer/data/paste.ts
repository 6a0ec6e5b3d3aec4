import { columnFor } from '@shared/importing/layouts';
import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';
import { range } from '@shared/rules/rule-kind';

import { GRID_COLUMNS, LONGEST_PASTE, type GridColumn, type GridName } from '@shared/tables/grids';
import type { Area } from './grid/selection';

/** New text for some cells of the row at that place on screen. */
export interface RowText {
  row: number;
  cells: Partial<Record<GridColumn, string>>;
}

export interface Paste {
  rows: RowText[];
  /** The cells that it covers. */
  area: Area;
  notes: string[];
}

/** The column of each cell, if the line is the grid's headers: its first column's, and mostly known ones. */
function headerColumns(grid: GridName, line: string[]): (GridColumn | undefined)[] | null {
  if (grid === 'Days') return null;
  const columns = line.map((text) => columnFor(grid, text));
  const known = columns.filter(Boolean).length;
  const isMostlyKnown = known * 2 > line.filter((text) => text.trim()).length;
  return columns.includes(GRID_COLUMNS[grid][0]) && isMostlyKnown ? columns : null;
}

function rowTexts(lines: string[][], columns: (GridColumn | undefined)[], top: number): RowText[] {
  return lines.map((line, at) => ({
    row: top + at,
    cells: Object.fromEntries(
      columns.flatMap((column, place) => (column ? [[column, line[place] ?? '']] : [])),
    ),
  }));
}

/**
 * Where a copied range goes: from the selection's first cell, repeated if it fits in it a whole
 * number of times. With its headers, it goes by them, below the last of the `rowCount` rows.
 */
export function planPaste(
  grid: GridName,
  lines: string[][],
  selected: Area,
  rowCount: number,
): Paste {
  const all: readonly GridColumn[] = GRID_COLUMNS[grid];
  if (lines.length > LONGEST_PASTE)
    throw new InputError(`At most ${LONGEST_PASTE} rows can be pasted at once.`);
  const headers = lines.length > 1 ? headerColumns(grid, lines[0]) : null;
  if (headers) {
    const top = grid === 'Week' ? 0 : rowCount;
    const unknown = lines[0].filter((text, at) => text.trim() && !headers[at]);
    return {
      rows: rowTexts(lines.slice(1), headers, top),
      area: { top, left: 0, bottom: top + lines.length - 2, right: all.length - 1 },
      notes: unknown.length > 0 ? [`Columns left out: ${unknown.join(', ')}.`] : [],
    };
  }

  const { top, left } = selected;
  const room = all.length - left;
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  if (lines.some((line) => line.slice(room).some((text) => text.trim()))) {
    throw new InputError(
      `The range is ${counted(widest, 'column')} wide, but from ${all[left]} on there is room for ${room}.`,
    );
  }
  const fill = (size: number, space: number): number => (space % size === 0 ? space : size);
  const height = fill(lines.length, selected.bottom - top + 1);
  const width = Math.min(room, fill(widest, selected.right - left + 1));
  const repeated = range(0, height).map((row) =>
    range(0, width).map((column) => lines[row % lines.length][column % widest] ?? ''),
  );
  return {
    rows: rowTexts(repeated, all.slice(left, left + width), top),
    area: { top, left, bottom: top + height - 1, right: left + width - 1 },
    notes: [],
  };
}
