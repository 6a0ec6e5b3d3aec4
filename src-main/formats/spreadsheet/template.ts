import type { Cell, Workbook } from 'exceljs';
import {
  COLUMNS,
  GUIDE_TITLE,
  REQUIRED,
  TABLE_NAMES,
  type Column,
  type TableName,
} from '@shared/tables/columns';
import { COLUMN_HELP, GUIDE_STEPS, SAMPLES } from './template-content';

const COLOURS = { dark: 'FF1F4E46', pale: 'FFDDECE8', white: 'FFFFFFFF', line: 'FFC5D3D0' };
const FONT = { name: 'Calibri', size: 11 };
const PAGE = { orientation: 'landscape', fitToPage: true, fitToHeight: 0 } as const;
export const NUMBER_COLUMNS: Column[] = [
  'Periods',
  'Students',
  'Capacity',
  'Max per day',
  'Max per week',
];
const WIDEST_COLUMN = 50;
const GUIDE_WIDTHS = [14, 18, 104];

function styleHeading(cell: Cell, isNeeded: boolean): void {
  cell.font = { ...FONT, bold: true, color: { argb: isNeeded ? COLOURS.white : COLOURS.dark } };
  cell.fill = {
    type: 'pattern',
    pattern: 'solid',
    fgColor: { argb: isNeeded ? COLOURS.dark : COLOURS.pale },
  };
  cell.alignment = { vertical: 'middle', horizontal: 'left' };
}

function isRequired(table: TableName, column: Column): boolean {
  return REQUIRED[table].some((required) => required === column);
}

function addGuide(workbook: Workbook): void {
  const sheet = workbook.addWorksheet('Guide', {
    views: [{ showGridLines: false }],
    pageSetup: PAGE,
  });
  sheet.columns = GUIDE_WIDTHS.map((width) => ({ width, style: { font: FONT } }));
  const title = sheet.addRow([GUIDE_TITLE]);
  title.font = { ...FONT, size: 18, bold: true, color: { argb: COLOURS.dark } };
  title.height = 32;
  for (const step of GUIDE_STEPS) sheet.addRow([step]).height = 18;
  for (const table of TABLE_NAMES) {
    sheet.addRow([]);
    for (const [at, [column, help]] of Object.entries(COLUMN_HELP[table]).entries()) {
      const row = sheet.addRow([at === 0 ? table : null, column, help]);
      row.height = 18;
      row.alignment = { vertical: 'middle' };
      row.getCell(1).font = { ...FONT, size: 13, bold: true, color: { argb: COLOURS.dark } };
      styleHeading(row.getCell(2), isRequired(table, column as Column));
      row.getCell(3).alignment = { vertical: 'middle', horizontal: 'left', indent: 1 };
      row.getCell(3).border = { bottom: { style: 'thin', color: { argb: COLOURS.line } } };
    }
  }
}

export type TableRows = Partial<Record<Column, string | number>>[];

function addTable(workbook: Workbook, table: TableName, rows: TableRows): void {
  const sheet = workbook.addWorksheet(table, {
    views: [{ state: 'frozen', ySplit: 1 }],
    pageSetup: PAGE,
  });

  const help: Partial<Record<Column, string>> = COLUMN_HELP[table];
  sheet.columns = COLUMNS[table].map((column) => ({
    header: column,
    key: column,
    width:
      4 +
      Math.min(
        WIDEST_COLUMN,
        rows.reduce(
          (most, row) => Math.max(most, String(row[column] ?? '').length),
          Math.max(8, column.length),
        ),
      ),
    // The text format stops a spreadsheet from turning the class 7-1 into a date.
    style: {
      font: FONT,
      numFmt: NUMBER_COLUMNS.includes(column) ? 'General' : '@',
      alignment: { horizontal: 'left' },
    },
  }));
  sheet.addRows(rows);
  sheet.getRow(1).height = 24;
  COLUMNS[table].forEach((column, at) => {
    const cell = sheet.getCell(1, at + 1);
    styleHeading(cell, isRequired(table, column));
    // A validation that allows anything is how a cell shows a hint when it is selected.
    cell.dataValidation = {
      type: 'custom',
      formulae: ['TRUE'],
      showInputMessage: true,
      promptTitle: column,
      prompt: help[column],
    };
  });
}

/** A sheet for each table. */
export async function plainWorkbook(
  tables: Record<TableName, TableRows>,
  withGuide = false,
): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const workbook = new excel.Workbook();
  workbook.creator = 'Chalkline';
  if (withGuide) addGuide(workbook);
  for (const table of TABLE_NAMES) addTable(workbook, table, tables[table]);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** A workbook to fill in: a guide, and a small school as a sample. */
export function templateWorkbook(): Promise<Uint8Array> {
  return plainWorkbook(SAMPLES, true);
}
