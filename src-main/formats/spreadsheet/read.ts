import { InputError } from '@shared/model/input-error';
import { listed } from '@shared/model/names';
import { isHeader, REQUIRED } from '@shared/tables/columns';
import type { Imported, ImportOptions, InputFile } from '../imported';
import { buildSchool } from './build/school';
import { readCsv } from './csv';
import { readPlainLayout } from './plain-layout';
import { Report, type Sheet } from './sheet';

const LARGEST_MEGABYTES = 50;
/** How a zip archive (xlsx, ods), an xls file and a workbook in XML or HTML begin. */
const WORKBOOK_STARTS = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '<?xml', '<html', '<!doctype', '<table'];

function isWorkbook({ bytes }: InputFile): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 16)).toLowerCase();
  return WORKBOOK_STARTS.some((mark) => start.startsWith(mark.toLowerCase()));
}

async function readSheets(file: InputFile, report: Report): Promise<Sheet[]> {
  if (file.bytes.length > LARGEST_MEGABYTES * 2 ** 20) {
    report.add(file.name, `the file is larger than ${LARGEST_MEGABYTES} MB.`);
    return [];
  }
  const sheets = isWorkbook(file)
    ? (await import('./workbook')).readWorkbook(file, report)
    : await readCsv(file, report);
  if (sheets.length > 0 && sheets.every(({ rows }) => rows.length === 0))
    report.note(`${file.name} is empty.`);
  return sheets;
}

/** A file named for its table, such as courses.csv, says nothing of the school. */
function schoolName(files: InputFile[]): string {
  const { name } = files.find(isWorkbook) ?? files[0];
  const stem = name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
  return isHeader(stem) || /^(week|enrolments)$/i.test(stem) ? '' : stem;
}

/** Bytes become sheets of text, a layout turns those into tables, and the tables make a school. */
export async function readSpreadsheets(
  files: InputFile[],
  options: ImportOptions,
): Promise<Imported> {
  if (files.length === 0) throw new InputError('Choose at least one file.');
  const report = new Report();
  const sheets: Sheet[] = [];
  for (const file of files) sheets.push(...(await readSheets(file, report)));
  report.throwIfAny();
  const tables = readPlainLayout(sheets, report);
  if (tables.Courses.length === 0) {
    report.throwIfAny();
    throw new InputError([
      `${listed(files.map(({ name }) => name))}: no courses were found. One sheet needs the headers ${listed(REQUIRED.Courses)}, with a row for each course below them.`,
      ...report.notes,
    ]);
  }
  const school = buildSchool(schoolName(files), tables, options, report);
  return { school, placements: {}, notes: report.notes };
}
