import { listed } from '@shared/model/names';
import {
  columnFor,
  GUIDE_TITLE,
  REQUIRED,
  TABLE_NAMES,
  type Column,
  type TableName,
} from '@shared/tables/columns';
import { quoted } from '../text/problems';
import { Row, type Tables } from './row';
import { columnLetter, rowPlace, type Report, type Sheet, type SheetRow } from './sheet';

/** How many rows of title may stand above the header. */
const HEADER_DEPTH = 30;
const TOTAL = /^(sub-?|grand )?totals?:?$/i;

interface Header {
  table: TableName;
  row: SheetRow;
  /** The meaning of each cell. */
  columns: (Column | undefined)[];
  known: number;
  missing: Column[];
}

/** The table that a row would head, if any. One that is all but a header has `missing` columns. */
function asHeader(row: SheetRow): Header | undefined {
  const readings = TABLE_NAMES.map((table): Header => {
    const columns = row.cells.map((cell) => columnFor(table, cell));
    const missing = REQUIRED[table].filter((column) => !columns.includes(column));
    return { table, row, columns, missing, known: new Set(columns.filter(Boolean)).size };
  });
  const keyColumn = ({ table, columns }: Header): number => columns.indexOf(REQUIRED[table][0]);
  return readings
    .filter(
      ({ table, missing, known }) =>
        missing.length === 0 || (missing.length === 1 && REQUIRED[table].length > 1 && known > 1),
    )
    .sort(
      (a, b) =>
        b.known - a.known || a.missing.length - b.missing.length || keyColumn(a) - keyColumn(b),
    )
    .at(0);
}

function findHeader({ rows }: Sheet): Header | undefined {
  const top = rows.slice(0, HEADER_DEPTH);
  const firstWide = top.findIndex(({ cells }) => cells.filter(Boolean).length > 2);
  const headers = top.flatMap((row, at) => {
    const header = asHeader(row);
    // One known word below other data is a coincidence.
    return header && (header.known > 1 || firstWide < 0 || at <= firstWide) ? [header] : [];
  });
  // One known word above a fuller header is a title.
  return headers.find(({ known }) => known > 1) ?? headers.at(0);
}

function checkHeader(sheet: Sheet, { table, row, columns, missing }: Header, report: Report): void {
  const place = rowPlace(sheet, row);
  if (missing.length > 0) {
    report.add(
      place,
      `this looks like the ${table} table, but it has no column headed ${missing[0]}.`,
    );
  }
  columns.forEach((column, at) => {
    const first = columns.indexOf(column);
    if (!column || first === at) return;
    report.add(
      place,
      `columns ${columnLetter(first)} and ${columnLetter(at)} both give ${column}. Keep one.`,
    );
  });
  const unknown = row.cells.filter((cell, at) => cell && !columns[at]).map(quoted);
  if (unknown.length === 0) return;
  const verb = unknown.length > 1 ? 'are not columns' : 'is not a column';
  report.note(
    `${sheet.place}: ${unknown.join(', ')} ${verb} of the ${table} table, and went unread.`,
  );
}

function readRow(
  sheet: Sheet,
  header: Header,
  row: SheetRow,
  report: Report,
): Row<TableName> | null {
  const place = rowPlace(sheet, row);
  const spilt = row.cells.slice(header.columns.length).find(Boolean);
  if (spilt && sheet.separator) {
    report.add(
      place,
      `${quoted(spilt)} lies beyond the last column. Put quotation marks round a cell that holds ${sheet.separator === '\t' ? 'a tab' : quoted(sheet.separator)}.`,
    );
    return null;
  }
  const cells: Partial<Record<Column, string>> = {};
  let sound = true;
  for (const [at, column] of header.columns.entries()) {
    if (!column || !row.cells[at]) continue;
    cells[column] = row.cells[at];
    const fault =
      row.faults?.get(at) ??
      (row.cells[at].includes('\ufffd')
        ? `has lost a letter in ${quoted(row.cells[at])}. Type it again.`
        : '');
    if (fault) report.add(place, `${column} ${fault}`);
    sound &&= !fault;
  }
  return sound && Object.keys(cells).length > 0 ? new Row(place, cells, report) : null;
}

function readRows(sheet: Sheet, header: Header, report: Report): Row<TableName>[] {
  const rows: Row<TableName>[] = [];
  const totals: string[] = [];
  const unheaded = new Set<string>();
  const keyAt = header.columns.indexOf(REQUIRED[header.table][0]);
  let previous = header.row.number;
  for (const row of sheet.rows.filter(({ number }) => number > header.row.number)) {
    const mayBeHeader =
      row.number > previous + 1 || columnFor(header.table, row.cells[keyAt] ?? '');
    const another = mayBeHeader ? asHeader(row) : undefined;
    previous = row.number;
    if (another && header.columns.every((column, at) => column === another.columns[at])) continue;
    if (another && another.known > 1) {
      report.add(
        rowPlace(sheet, row),
        'a second table starts here. Give each table a sheet or file of its own.',
      );
      break;
    }
    if (TOTAL.test(row.cells.find(Boolean) ?? '')) {
      totals.push(String(row.number));
      continue;
    }
    row.cells.forEach(
      (cell, at) => cell && !header.row.cells[at] && unheaded.add(columnLetter(at)),
    );
    const record = readRow(sheet, header, row, report);
    if (record) rows.push(record);
  }
  if (totals.length > 0)
    report.note(`${sheet.place}: the totals in row ${listed(totals)} went unread.`);
  if (unheaded.size > 0)
    report.note(
      `${sheet.place}: cells with no header, in column ${listed([...unheaded])}, went unread.`,
    );
  return rows;
}

/** The plain layout: a table to a sheet, a header row, and then a record to a row. */
export function readPlainLayout(sheets: Sheet[], report: Report): Tables {
  const tables: Record<TableName, Row<TableName>[]> = {
    Courses: [],
    Teachers: [],
    Groups: [],
    Rooms: [],
    Enrolments: [],
    Week: [],
  };
  for (const sheet of sheets) {
    if (sheet.rows.length === 0 || sheet.rows[0].cells.includes(GUIDE_TITLE)) continue;
    const header = findHeader(sheet);
    if (!header) {
      report.note(`${sheet.place} has the headers of no known table, and went unread.`);
      continue;
    }
    checkHeader(sheet, header, report);
    if (header.missing.length > 0) continue;
    tables[header.table] = tables[header.table].concat(readRows(sheet, header, report));
  }
  return tables;
}
