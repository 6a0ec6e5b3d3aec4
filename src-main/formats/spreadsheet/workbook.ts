import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { InputFile } from '../imported';
import { quoted } from '../text/problems';
import { cleanCell, type MonthAndDay, type Report, type Sheet, type SheetRow } from './sheet';
import { withinTime } from './watchdog';
import { unpackedSize } from './zip-size';

const LARGEST_UNPACKED_MEGABYTES = 300;
const MINUTES_A_DAY = 24 * 60;

function clockTime(dayFraction: number): string {
  const minutes = Math.round(dayFraction * MINUTES_A_DAY);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

interface CellText {
  text: string;
  fault?: string;
  date?: MonthAndDay;
}

/** A date shown as two numbers, as `7-1` is, shows the name as it was typed. */
function readDate(value: number, format: string, shown: string, date1904: boolean): CellText {
  const { m: month, d: day } = SSF.parse_date_code(value, { date1904 }) ?? {};
  const pattern = format.replace(/\[[^\]]*\]|;.*|["\\]/g, '').toLowerCase();
  if (/^(m\W+d|d\W+m|mm\W+dd|dd\W+mm)\W*$/.test(pattern)) {
    const [first, second] = pattern.startsWith('m') ? [month, day] : [day, month];
    return { text: `${first}${/[-/.]/.exec(pattern)?.[0] ?? '-'}${second}` };
  }
  if (month && day && /[dy]/.test(pattern)) return { text: shown, date: { month, day } };
  return {
    text: shown,
    fault: `holds the date ${quoted(shown)}. Format the column as text and type the value again.`,
  };
}

function readCell(
  { t: type, v: value, w: shown, z: format, f: formula }: CellObject,
  date1904: boolean,
): CellText {
  if (formula && (value === undefined || type === 'z')) {
    return {
      text: `=${formula}`,
      fault: 'holds a formula with no result. Open the workbook, save it and import it again.',
    };
  }
  if (type === 'e')
    return { text: shown ?? '#ERROR', fault: `holds the error ${shown ?? 'value of a formula'}.` };
  if (typeof value !== 'number')
    return { text: type === 'z' ? '' : cleanCell(String(value ?? '')) };
  if (typeof format === 'string' && SSF.is_date(format)) {
    if (value >= 0 && value < 1) return { text: clockTime(value) };
    return readDate(value, format, shown ?? String(value), date1904);
  }
  // A format may pad a name (007) or add a zero (room 1.10), but must not round a value.
  if (shown && Number(shown) === value) return { text: shown.trim() };
  return { text: String(Number(value.toPrecision(15))) };
}

/** A cell merged downwards speaks for each row that it spans. */
function fillMerges(worksheet: WorkSheet, grid: (CellObject[] | undefined)[]): void {
  const downwards = (worksheet['!merges'] ?? []).filter(({ s, e }) => e.r > s.r);

  for (const { s: first, e: last } of downwards) {
    const cell = grid[first.r]?.[first.c];
    if (cell?.v === undefined) continue;
    for (const row of grid.slice(first.r + 1, last.r + 1)) {
      if (!row?.some((other) => other?.v !== undefined)) continue;
      row[first.c] = cell;
    }
  }
}

function readRows(worksheet: WorkSheet, date1904: boolean): SheetRow[] {
  const grid: (CellObject[] | undefined)[] = worksheet['!data'] ?? [];
  fillMerges(worksheet, grid);
  const sideways = Map.groupBy(
    (worksheet['!merges'] ?? []).filter(({ s, e }) => e.c > s.c),
    ({ s }) => s.r,
  );
  const rows: SheetRow[] = [];
  // `forEach` steps over the holes of a sheet whose used range is vast.
  grid.forEach((cells, at) => {
    const row: SheetRow = { number: at + 1, cells: [] };
    cells?.forEach((cell, column) => {
      const { text, fault, date } = readCell(cell ?? { t: 'z' }, date1904);
      if (text === '') return;
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(text);
      if (fault) (row.faults ??= new Map()).set(column, fault);
      if (date) (row.dates ??= new Map()).set(column, date);
    });
    for (const { s, e } of sideways.get(at) ?? []) (row.spans ??= new Map()).set(s.c, e.c);
    if (row.cells.length > 0) rows.push(row);
  });
  return rows;
}

/**
 * SheetJS prints what it does not understand, and has no option against it. No value depends on the
 * conditional number formats of ODS. The call is synchronous, so no other output is touched.
 */
function parse(file: Buffer, size: number, onDoubt: () => void): WorkBook {
  const { error } = console;
  console.error = (...parts: unknown[]): void => {
    if (!String(parts[0]).startsWith('ODS number format')) onDoubt();
  };
  try {
    return withinTime(size, () =>
      read(file, {
        type: 'buffer',
        dense: true,
        nodim: true,
        cellNF: true,
        cellHTML: false,
        sheetStubs: true,
        raw: true,
      }),
    );
  } finally {
    console.error = error;
  }
}

/** Reads the visible sheets of an xlsx, xls or ods file. */
export function readWorkbook({ name, bytes }: InputFile, report: Report): Sheet[] {
  let workbook: WorkBook;
  try {
    const file = Buffer.from(bytes);
    const most = LARGEST_UNPACKED_MEGABYTES * 2 ** 20;
    const size = unpackedSize(file, most);
    if (size > most) {
      report.add(
        name,
        `the workbook unpacks to more than ${LARGEST_UNPACKED_MEGABYTES} MB. Copy the school's tables into a new workbook and import that.`,
      );
      return [];
    }
    let isDoubtful = false;
    workbook = parse(file, size, () => (isDoubtful = true));
    if (isDoubtful)
      report.note(
        `${name} has parts that could not be read, and may be damaged. Check that nothing is missing.`,
      );
  } catch (error) {
    report.add(
      name,
      /password|encrypt/i.test(String(error))
        ? 'the workbook is protected by a password. Save a copy without one.'
        : 'the file is damaged or is not a workbook. Open it in a spreadsheet program and save it as .xlsx.',
    );
    return [];
  }
  const date1904 = workbook.Workbook?.WBProps?.date1904 ?? false;
  return workbook.SheetNames.flatMap((sheetName, at) => {
    const place = `${name}, sheet ${quoted(sheetName)}`;
    const worksheet: WorkSheet | undefined = workbook.Sheets[sheetName];
    if (!worksheet) report.add(place, 'the sheet is damaged.');
    else if (workbook.Workbook?.Sheets?.[at]?.Hidden)
      report.note(`${place} is hidden and was not read.`);
    else
      return [
        { place, name: cleanCell(sheetName), file: name, rows: readRows(worksheet, date1904) },
      ];
    return [];
  });
}
