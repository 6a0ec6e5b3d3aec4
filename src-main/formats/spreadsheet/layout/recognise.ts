import type { Corrections } from '@shared/importing/choices';
import { isHeader, meaningsOf, type Layout } from '@shared/importing/layouts';
import { GUIDE_TITLE } from '@shared/tables/columns';
import { columnLetter, type Sheet } from '../sheet';
import { bestGrid, readAsAvailability } from './availability';
import { filled, Header, headersAt, type Reading } from './header';
import { isSameText } from './likeness';
import { ACROSS, bestMatrix, isMatrixSubheader, readAsMatrix, type MatrixLayout } from './matrix';
import { bestTable, knownCount, lacking, readAsTable, type TableLayout } from './tables';

/** How many rows of title may stand above the header. */
const HEADER_DEPTH = 30;

function isMatrix(layout: Layout): layout is MatrixLayout {
  return layout in ACROSS;
}

function isWhole({ layout, meanings }: Reading): boolean {
  return layout === 'timetable' || (layout === 'courses' && lacking(meanings).length === 0);
}

/** What the sheet would be with its header at this row. */
function readingAt(sheet: Sheet, at: number): Reading | undefined {
  const headers = headersAt(sheet, at);
  const first = (read: (header: Header) => Reading | undefined): Reading | undefined =>
    headers.values().map(read).find(Boolean);
  const table = first(bestTable);

  if (table && isWhole(table)) return table;
  const matrix = first(bestGrid) ?? first(bestMatrix);
  // Options marked 1 would pass for periods, but no option is called 7A.
  return table?.layout === 'enrolments' && matrix?.layout !== 'groups-across'
    ? table
    : (matrix ?? table);
}

function isStrong(reading: Reading): boolean {
  return knownCount(reading) > 1 || reading.layout === 'none';
}

function givesLessons({ layout }: Reading): boolean {
  return layout === 'courses' || layout === 'timetable' || isMatrix(layout);
}

function firstWideRow({ rows }: Sheet, cells: number): number {
  return rows.slice(0, HEADER_DEPTH).findIndex((row) => filled(row).length > cells);
}

/** What the sheet is by its own look. */
function recognise(sheet: Sheet): Reading {
  const firstWide = firstWideRow(sheet, 2);
  const nothing: Reading = {
    layout: 'none',
    header: new Header(sheet, Math.max(0, firstWideRow(sheet, 1)), 1),
    meanings: [],
  };
  if (sheet.rows.at(0)?.cells.includes(GUIDE_TITLE)) return nothing;
  let weak: Reading | undefined;
  for (let at = 0; at < Math.min(HEADER_DEPTH, sheet.rows.length); at++) {
    const reading = readingAt(sheet, at);
    if (!reading) continue;
    // One known word below other data is a coincidence.
    if (!isStrong(reading)) weak ??= firstWide < 0 || at <= firstWide ? reading : undefined;
    else if (givesLessons(reading) || reading.layout === 'none') {
      // So is a matrix with no known word, which any rows of names and numbers could pass for.
      const key = reading.header.text(reading.meanings.findIndex(Boolean));
      if (!isMatrix(reading.layout) || at <= Math.max(0, firstWide) || key === '' || isHeader(key))
        return reading;
    } else {
      // Known words just above a header of courses are a title, such as `Class`, `7A`, `Room`, `12`.
      const next = reading.header.end;
      const fuller = [next, next + 1]
        .map((below) => readingAt(sheet, below))
        .find((each) => each?.layout === 'courses');
      return fuller ?? reading;
    }
  }
  return weak ?? nothing;
}

/** Tables that stand one below the other become a sheet each. A repeated header starts no new one. */
export function recogniseAll(whole: Sheet): Reading[] {
  const readings: Reading[] = [];
  for (let sheet: Sheet | undefined = whole; sheet;) {
    const reading = recognise(sheet);
    const cut: number = reading.layout === 'none' ? -1 : nextTableAt(reading);
    const rows: Sheet['rows'] = sheet.rows;
    readings.push(cut < 0 ? reading : recognise({ ...sheet, rows: rows.slice(0, cut) }));
    sheet =
      cut < 0
        ? undefined
        : {
            ...whole,
            place: `${whole.place}, from row ${rows[cut].number}`,
            rows: rows.slice(cut),
          };
  }
  return readings;
}

export function repeatsHeader(cells: string[], header: Header): boolean {
  return header.rows.some(
    (row) =>
      row.cells.length === cells.length &&
      row.cells.every((text, at) => isSameText(text, cells[at])),
  );
}

function nextTableAt({ header, meanings }: Reading): number {
  const { sheet } = header;
  const { rows } = sheet;
  const key = meanings.findIndex(Boolean);
  const isTitle = (at: number): boolean =>
    header.columns.length > 1 && filled(rows[at]).length === 1;
  for (let at = header.end + 1; at < rows.length; at++) {
    const { cells, number } = rows[at];
    const isApart = number > rows[at - 1].number + 1 || isTitle(at - 1);
    if (!isApart && cells[key] !== header.upper(key)) continue;
    const texts = filled(rows[at]);
    if (texts.length < 2 || !texts.some(isHeader) || repeatsHeader(cells, header)) continue;
    const another = readingAt(sheet, at);
    if (
      another &&
      isStrong(another) &&
      (isMatrix(another.layout) || texts.filter(isHeader).length > 1)
    )
      return at - 1 > header.end && isTitle(at - 1) ? at - 1 : at;
  }
  return -1;
}

function readAs(header: Header, layout: Layout): Reading {
  if (layout === 'none') return { layout, header, meanings: [] };
  if (layout === 'availability') return readAsAvailability(header);
  return isMatrix(layout)
    ? readAsMatrix(header, layout)
    : readAsTable(header, layout satisfies TableLayout);
}

/** What a choice calls a column: its header if no other has the same, or else its letter. */
export function columnKey(header: Header, column: number): string {
  const text = header.text(column);
  const isOwn =
    text !== '' &&
    !header.columns.some((other) => other !== column && isSameText(header.text(other), text));
  return isOwn ? text : columnLetter(column);
}

/** The reading as the user has corrected it. */
export function corrected(own: Reading, { layout, headerRow, columns = [] }: Corrections): Reading {
  const { sheet } = own.header;
  let reading = own;
  if (headerRow !== undefined) {
    const at = sheet.rows.findIndex(({ number }) => number >= headerRow);
    const header = new Header(sheet, Math.max(0, at), headerRow === 0 ? 0 : 1);
    reading = (headerRow > 0 && at >= 0 && readingAt(sheet, at)) || readAs(header, own.layout);
  }
  if (layout && (layout !== reading.layout || reading.doubt)) {
    const [taller] = headersAt(sheet, reading.header.at);
    const isTaller = reading.header.depth === 1 && isMatrix(layout) && isMatrixSubheader(taller);
    reading = readAs(isTaller ? taller : reading.header, layout);
  }
  const { header } = reading;
  const meanings = header.columns.map((column) => reading.meanings[column] ?? null);
  for (const [key, given] of columns) {
    // The command line has one word for a teacher, and one for a group, whatever the table.
    const meaning = meaningsOf(reading.layout).find((each) =>
      [given, `${given}s`, given?.replace(/s$/, '')].includes(each),
    );
    const exact = meaningsOf(reading.layout).find((each) => each === given);
    if (given && !meaning) continue;
    const headed = header.columns.filter((column) => isSameText(header.text(column), key));
    const meant =
      headed.length > 0 ? headed : header.columns.filter((column) => columnLetter(column) === key);
    for (const column of meant) meanings[column] = exact ?? meaning ?? null;
  }
  return { ...reading, meanings };
}
