import type { Id } from '@shared/model/basics';
import type { Cells } from '@shared/tables/cells';
import type { GridColumn } from '@shared/tables/grids';
import { folded, searchFor } from '../rules/search';
import { fullness, type LoadOf } from './loads';

export interface Sort {
  by: GridColumn | 'Load';
  descending: boolean;
}

const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

export function filtered(cells: Cells, columns: GridColumn[], query: string): Id[] {
  if (query.trim() === '') return cells.ids;
  const matches = searchFor(query);
  return cells.ids.filter((id) =>
    matches(folded(columns.map((column) => cells.text(id, column)).join('\t'))),
  );
}

/** Empty cells come last either way, as in a spreadsheet. */
export function sorted(
  ids: Id[],
  { by, descending }: Sort,
  cells: Cells,
  loadOf: LoadOf | null,
): Id[] {
  const sign = descending ? -1 : 1;
  const keyed = ids.map((id) => ({
    id,
    text: by === 'Load' ? '' : (cells.text(id, by) ?? ''),
    share: by === 'Load' && loadOf ? fullness(loadOf(id)) : 0,
  }));
  keyed.sort(
    (a, b) =>
      Number(!a.text) - Number(!b.text) || sign * (a.share - b.share || compare(a.text, b.text)),
  );
  return keyed.map(({ id }) => id);
}

/** The rows to show after an edit: those that were shown stay where they are, and new ones join them. */
export function following(shown: Id[], before: Id[], after: Id[], isSorted: boolean): Id[] {
  const added = new Set(after).difference(new Set(before));
  const visible = new Set(shown).intersection(new Set(after)).union(added);
  return (isSorted ? [...new Set([...shown, ...added])] : after).filter((id) => visible.has(id));
}
