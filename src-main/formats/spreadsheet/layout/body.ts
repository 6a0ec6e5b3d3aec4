import type { Meaning } from '@shared/importing/layouts';
import { listed } from '@shared/model/names';
import { isWord } from '@shared/tables/vocabulary';
import { quoted } from '../../text/problems';
import { parsePeriods } from '../periods';
import { columnLetter, rowPlace, type Report, type SheetRow } from '../sheet';
import type { Cells, Entry } from './entry';
import { filled, type Reading } from './header';
import { isSurelyTotal, isTotal, mayBeTotal } from './likeness';
import { isCellMeaning } from './matrix';
import type { Owners } from './owners';
import { repeatsHeader } from './recognise';

/** A row below the header, with the cells of the columns that have one meaning throughout. */
export interface Line extends Entry {
  row: SheetRow;
}

const NAMES: Meaning[] = ['Subject', 'Groups', 'Teachers'];
/** In these, a name alone is a whole record. */
const LISTS_OF_NAMES = ['teachers', 'groups', 'rooms', 'levels', 'week', 'availability'];

function isOfHeader(meaning: Meaning | null): boolean {
  return meaning === 'Marks' || isCellMeaning(meaning);
}

function cellsOf({ cells }: SheetRow, { meanings }: Reading): Cells {
  const found: Cells = {};
  meanings.forEach((meaning, column) => {
    if (!meaning || isOfHeader(meaning)) return;
    const [earlier, text = ''] = [found[meaning], cells[column]];
    found[meaning] = earlier && text ? `${earlier}\n${text}` : earlier || text;
  });
  return found;
}

function isTotalRow(row: SheetRow, cells: Cells, { meanings }: Reading): boolean {
  const first = row.cells.find(Boolean) ?? '';
  const columns = NAMES.filter((name) => meanings.includes(name));
  if (columns.length === 0) return isSurelyTotal(first);
  const names = NAMES.flatMap((name) => cells[name] || []);
  if (names.length === 0 && filled(row).every((text) => parsePeriods(text))) return true;
  // A subject may be called Total Fitness, but then it has a group or a teacher.
  if (names.length < Math.max(2, columns.length)) return [first, ...names].some(mayBeTotal);
  return columns.length === 2 && names.some(isSurelyTotal);
}

/** A title, a remark, or a name that is meant for the rows below. */
function isLoneText(row: SheetRow, { layout, meanings }: Reading): boolean {
  const [text, ...others] = filled(row);
  const meaning = meanings[row.cells.indexOf(text)];
  if (others.length > 0 || meaning === 'Course' || isOfHeader(meaning)) return false;
  return !LISTS_OF_NAMES.includes(layout) || (/[=:]/.test(text) && meaning !== 'Period');
}

/** Reports the cells that cannot be trusted. */
function isSound(
  row: SheetRow,
  place: string,
  { header, meanings }: Reading,
  report: Report,
): boolean {
  const { separator } = header.sheet;
  const width = Math.max(...header.rows.map(({ cells }) => cells.length));
  const spilt =
    separator &&
    header.depth > 0 &&
    row.cells.find((text, at) => text && at >= width && !meanings[at]);
  if (spilt) {
    const name = separator === '\t' ? 'a tab' : quoted(separator);
    report.add(
      place,
      `${quoted(spilt)} lies beyond the last column. Put quotation marks round a cell that holds ${name}.`,
    );
    return false;
  }
  let sound = true;
  row.cells.forEach((text, column) => {
    const meaning = meanings[column];
    if (!meaning || !text) return;
    const fault =
      row.faults?.get(column) ??
      (row.dates?.has(column) && meaning !== 'Day'
        ? `holds the date ${quoted(text)}. Format the column as text and type the value again.`
        : text.includes('\ufffd') && `has lost a letter in ${quoted(text)}. Type it again.`);
    if (!fault) return;
    report.add(
      place,
      `${isOfHeader(meaning) ? `column ${columnLetter(column)}` : meaning} ${fault}`,
    );
    sound = false;
  });
  return sound;
}

function noteUnread({ header, meanings }: Reading, report: Report): void {
  const unread = header.columns.filter(
    (column) => !meanings[column] && header.values(column).length > 0,
  );
  const names = unread
    .filter((column) => !isWord(header.text(column), 'remark') && !isTotal(header.text(column)))
    .map((column) =>
      header.text(column) ? quoted(header.text(column)) : `column ${columnLetter(column)}`,
    );
  if (names.length > 0) report.note(`${header.sheet.place}: ${listed(names)} went unread.`);
}

/** The rows that hold records. Each other row is skipped, with its reason. */
export function readBody(reading: Reading, owners: Owners | null, report: Report): Line[] {
  const { header } = reading;
  const { sheet } = header;
  for (const row of sheet.rows.slice(0, header.at))
    report.skip(rowPlace(sheet, row), 'it is above the header');
  noteUnread(reading, report);
  const lines: Line[] = [];
  let owner = owners?.first;
  /** From a row that holds only a name: it may be meant for the rows below. */
  let heading: Cells = {};
  for (const row of sheet.rows.slice(header.end)) {
    const place = rowPlace(sheet, row);
    const cells = cellsOf(row, reading);

    owner = owners?.changes.get(row) ?? owner;
    if (owners?.changes.has(row)) report.skip(place, 'it heads the rows below');
    else if (repeatsHeader(row.cells, header)) report.skip(place, 'it repeats the header');
    else if (isTotalRow(row, cells, reading)) report.skip(place, 'it holds totals');
    else if (!row.cells.some((text, column) => text && reading.meanings[column]))
      report.skip(place, 'it has nothing in the columns that are read');
    else if (isLoneText(row, reading)) {
      report.skip(place, `it holds only ${quoted(filled(row)[0])}`);
      heading = cells;
    } else if (isSound(row, place, reading, report)) {
      for (const name of NAMES)
        if (heading[name] && cells[name] === '') cells[name] = heading[name];
      if (owners) cells[owners.meaning] = owner;
      lines.push({ place, cells, row });
      heading = {};
    }
  }
  return lines;
}
