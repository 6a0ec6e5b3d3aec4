import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { InputFile } from '../imported';
import { quoted } from '../text/problems';
import { cleanCell, type Report, type Sheet, type SheetRow } from './sheet';
import { unpacksToMoreThan } from './zip-size';

const LARGEST_UNPACKED_MEGABYTES = 300;
const MINUTES_A_DAY = 24 * 60;

function clockTime(dayFraction: number): string {
  const minutes = Math.round(dayFraction * MINUTES_A_DAY);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

function readCell({ t: type, v: value, w: shown, z: format, f: formula }: CellObject): {
  text: string;
  fault?: string;
} {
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
    const text = shown ?? String(value);
    return {
      text,
      fault: `holds the date ${quoted(text)}. Format the column as text and type the value again.`,
    };
  }
  // A format may pad a name (007) or add a zero (room 1.10), but must not round a value.
  if (shown && Number(shown) === value) return { text: shown.trim() };
  return { text: String(Number(value.toPrecision(15))) };
}

/** A cell merged downwards speaks for each row that it spans. Returns whether there was any. */
function fillMerges(worksheet: WorkSheet, grid: (CellObject[] | undefined)[]): boolean {
  const downwards = (worksheet['!merges'] ?? []).filter(({ s, e }) => e.r > s.r && e.c === s.c);
  let filled = false;
  for (const { s: first, e: last } of downwards) {
    const cell = grid[first.r]?.[first.c];
    if (cell?.v === undefined) continue;
    for (const row of grid.slice(first.r + 1, last.r + 1)) {
      if (!row?.some((other) => other?.v !== undefined)) continue;
      row[first.c] = cell;
      filled = true;
    }
  }
  return filled;
}

function readSheet(place: string, worksheet: WorkSheet, report: Report): Sheet {
  const grid: (CellObject[] | undefined)[] = worksheet['!data'] ?? [];
  if (fillMerges(worksheet, grid))
    report.note(`${place}: a merged cell was read once for each of its rows.`);
  const rows: SheetRow[] = [];
  // `forEach` steps over the holes of a sheet whose used range is vast.
  grid.forEach((cells, at) => {
    const row: SheetRow = { number: at + 1, cells: [] };
    cells?.forEach((cell, column) => {
      const { text, fault } = readCell(cell ?? { t: 'z' });
      if (text === '') return;
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(text);
      if (fault) (row.faults ??= new Map()).set(column, fault);
    });
    if (row.cells.length > 0) rows.push(row);
  });
  return { place, rows };
}

/**
 * SheetJS prints a warning on each conditional number format of an ODS file, and has no option
 * against it. No value depends on those. The call is synchronous, so no other output is touched.
 */
function parse(file: Buffer): WorkBook {
  const { error } = console;
  console.error = (...parts: unknown[]): void => {
    if (!String(parts[0]).startsWith('ODS number format')) error(...parts);
  };
  try {
    return read(file, {
      type: 'buffer',
      dense: true,
      nodim: true,
      cellNF: true,
      cellHTML: false,
      sheetStubs: true,
      raw: true,
    });
  } finally {
    console.error = error;
  }
}

/** Reads the visible sheets of an xlsx, xls or ods file. */
export function readWorkbook({ name, bytes }: InputFile, report: Report): Sheet[] {
  let workbook: WorkBook;
  try {
    const file = Buffer.from(bytes);
    if (unpacksToMoreThan(file, LARGEST_UNPACKED_MEGABYTES * 2 ** 20)) {
      report.add(
        name,
        `the workbook unpacks to more than ${LARGEST_UNPACKED_MEGABYTES} MB. Copy the school's tables into a new workbook and import that.`,
      );
      return [];
    }
    workbook = parse(file);
  } catch (error) {
    report.add(
      name,
      /password|encrypt/i.test(String(error))
        ? 'the workbook is protected by a password. Save a copy without one.'
        : 'the file is damaged or is not a workbook. Open it in a spreadsheet program and save it as .xlsx.',
    );
    return [];
  }
  return workbook.SheetNames.flatMap((sheetName, at) => {
    const place = `${name}, sheet ${quoted(sheetName)}`;
    const worksheet: WorkSheet | undefined = workbook.Sheets[sheetName];
    if (!worksheet) report.add(place, 'the sheet is damaged.');
    else if (workbook.Workbook?.Sheets?.[at]?.Hidden)
      report.note(`${place} is hidden and was not read.`);
    else return [readSheet(place, worksheet, report)];
    return [];
  });
}
