import { NO_CHOICES } from '@shared/importing/choices';
import { InputError } from '@shared/model/input-error';
import { listed } from '@shared/model/names';
import { REQUIRED, TABLE_NAMES } from '@shared/tables/columns';
import { quoted } from '../text/problems';
import type { ImportOptions, InputFile } from '../imported';
import { coursesOfLessons, joinLessons } from './build/lesson-list';
import { readCsv } from './csv';
import type { Entry } from './layout/entry';
import { gather } from './layout/gather';
import { Row, type Tables } from './row';
import type { Report, Sheet } from './sheet';

/** How a zip archive (xlsx, ods), an xls file and a workbook in XML or HTML begin. */
const WORKBOOK_STARTS = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '<?xml', '<html', '<!doctype', '<table'];

/** All that some spreadsheets say, whatever their layouts. */
export interface Content {
  tables: Tables;
  /** The rows of a timetable. Without a Courses table, they make one. */
  lessons: Entry[];
  /** The days and periods of availability grids. */
  slots: Entry[];
}

export function isWorkbook({ bytes }: InputFile): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 16)).toLowerCase();
  return WORKBOOK_STARTS.some((mark) => start.startsWith(mark.toLowerCase()));
}

async function readSheets(
  file: InputFile,
  encoding: string | undefined,
  report: Report,
): Promise<Sheet[]> {
  const sheets = isWorkbook(file)
    ? (await import('./workbook')).readWorkbook(file, report)
    : await readCsv(file, report, encoding);
  if (sheets.length > 0 && sheets.every(({ rows }) => rows.length === 0))
    report.note(`${file.name} is empty.`);
  return sheets;
}

/** `2x3` may be meant the other way round. */
function noteProducts(courses: Entry[], report: Report): void {
  for (const { place, cells } of courses) {
    const [text, count, length] =
      /(\d+) ?[x×*] ?(\d+)/i.exec(`${cells.Periods} ${cells.Split}`) ?? [];
    if (!text || count === length || length === '1') continue;
    return report.note(
      `${place}: ${quoted(text)} and the like were read as lessons × length: ${count} of ${length} periods.`,
    );
  }
}

/** Bytes become sheets of text, and each sheet's layout turns that into records. */
export async function readContent(
  files: InputFile[],
  { choices = NO_CHOICES }: ImportOptions,
  report: Report,
): Promise<Content> {
  const sheets: Sheet[] = [];
  for (const file of files) sheets.push(...(await readSheets(file, choices.encoding, report)));
  report.throwIfAny();
  for (const { sheet, headers } of choices.sheets) {
    if (
      headers ||
      sheet === '' ||
      sheets.some(({ place, name, file }) => [place, name, file].includes(sheet))
    )
      continue;
    report.add(quoted(sheet), 'there is no sheet or file of that name.');
  }
  const entries = gather(sheets, choices, report);
  if (report.questions.length > 0) report.throwIfAny();
  const lessons = joinLessons(entries.Lessons, report);
  noteProducts(entries.Courses, report);
  const rows = TABLE_NAMES.map((table) => [
    table,
    entries[table].map(({ place, cells }) => new Row(place, cells, report)),
  ]);
  return { tables: Object.fromEntries(rows) as Tables, lessons, slots: entries.Slots };
}

/** A timetable that comes with no courses makes its own. */
export function withCourses(content: Content, report: Report): Content {
  if (content.tables.Courses.length > 0) return content;
  const Courses = coursesOfLessons(content.lessons).map(
    ({ place, cells }) => new Row<'Courses'>(place, cells, report),
  );
  return { ...content, tables: { ...content.tables, Courses } };
}

export function nothingFound(files: InputFile[], report: Report): InputError {
  return new InputError([
    `${listed(files.map(({ name }) => name))}: no courses were found. One sheet needs the headers ${listed(REQUIRED.Courses)}, with a row for each course below them, or else to be told its layout and columns.`,
    ...report.notes,
  ]);
}
