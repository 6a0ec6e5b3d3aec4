import type { Corrections, SheetChoice } from '@shared/importing/choices';
import { headerKey } from '@shared/tables/vocabulary';
import { filled, type Reading } from './header';

/** The share of their headers that a sheet and its corrected self have in common, at the least. */
const LIKE_ENOUGH = 0.5;

export function headersOf({ header }: Reading): string[] {
  return [...new Set(header.rows.flatMap(filled).map(headerKey))];
}

/**
 * What the user chose for a sheet, given how it was recognised. A choice for one sheet also serves
 * those with the very same headers, unless it is to leave that one out.
 */
export function correctionsFor(reading: Reading, choices: SheetChoice[]): Corrections {
  const { place, name, file } = reading.header.sheet;
  const own = new Set(headersOf(reading));
  function closeness({ sheet, headers, layout }: SheetChoice): number {
    const isNamed = [place, name, file].includes(sheet);
    if (!headers) return sheet === '' ? 1 : isNamed ? 3 : 0;
    const likeness =
      own.intersection(new Set(headers)).size / Math.max(1, own.size, headers.length);
    if (likeness >= LIKE_ENOUGH && (isNamed || sheet.endsWith(`"${name}"`)))
      return sheet === place ? 4 : 3;
    return likeness === 1 && layout !== 'none' ? 2 : 0;
  }
  return choices
    .filter(closeness)
    .sort((a, b) => closeness(a) - closeness(b))
    .reduce<Corrections>(
      (all, choice) => ({
        ...all,
        ...choice,
        columns: [...(all.columns ?? []), ...(choice.columns ?? [])],
      }),
      {},
    );
}
