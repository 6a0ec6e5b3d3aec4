import type { Corrections } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import { GUIDE_TITLE } from '@shared/tables/columns';
import { quoted } from '../../text/problems';
import { columnLetter, LEAVE_OUT, type Report } from '../sheet';
import { readAvailability } from './availability';
import { fillBlanks } from './blanks';
import { readBody } from './body';
import { withoutDates } from './dates';
import type { Entries } from './entry';
import type { Reading } from './header';
import { isSameText } from './likeness';
import { isCellMeaning } from './matrix';
import { matrixRecords } from './matrix-records';
import { findOwners } from './owners';
import { columnKey } from './recognise';
import {
  courseRecords,
  enrolmentRecords,
  groupRecords,
  lessonRecords,
  levelRecords,
  withFullNames,
} from './records';
import { isNumbered, KEYS, lacking, LISTS } from './tables';
import { withYearOfSheet } from './years';

/** What the other sheets say about this one. */
export interface Company {
  hasTwins: boolean;
  hasEnrolments: boolean;
}

function neededBy({ layout, meanings }: Reading): Meaning[] {
  if (layout === 'courses') return lacking(meanings).filter((meaning) => meaning === 'Periods');
  if (layout === 'timetable') return ['Day', 'Period'];
  if (layout === 'availability') return ['Marks'];
  if (layout === 'levels') return ['Year'];
  const keys: Partial<Record<string, Meaning>> = KEYS;
  return keys[layout]
    ? [keys[layout]]
    : meanings.some(isCellMeaning)
      ? []
      : ['Cell: name and periods'];
}

function checkHeader(reading: Reading, { columns = [] }: Corrections, report: Report): void {
  const { header, meanings, doubt, layout } = reading;
  const { sheet } = header;
  const place = `${sheet.place}, row ${header.rows.at(0)?.number ?? 1}`;
  if (doubt) report.ask(sheet, `${place}: ${doubt.text}`, doubt.answers);
  const missing = neededBy(reading).find((meaning) => !meanings.includes(meaning));
  if (missing) {
    const spare = header.columns
      .filter((column) => !meanings[column] && header.values(column).length > 0)
      .slice(0, 3);
    const answers = spare.map((column) => ({
      label: `It is ${quoted(columnKey(header, column))}`,
      corrections: { columns: [[columnKey(header, column), missing]] } satisfies Corrections,
    }));
    const what = layout === 'courses' ? 'this looks like the Courses table, but it' : 'the sheet';
    report.ask(sheet, `${place}: ${what} has no column headed ${missing}.`, [
      ...answers,
      LEAVE_OUT,
    ]);
  }
  for (const [column, meaning] of meanings.entries()) {
    const first = meanings.indexOf(meaning);
    if (!meaning || first === column || meaning === 'Marks' || isCellMeaning(meaning)) continue;
    const isMeant = (each: number): boolean =>
      isNumbered(header.text(each), meaning) ||
      columns.some(([key, given]) => given && isSameText(key, columnKey(header, each)));
    if (
      meaning === 'Course' ||
      meaning === 'First name' ||
      (LISTS.includes(meaning) && (isMeant(first) || isMeant(column)))
    )
      continue;
    const answers = [
      [first, column],
      [column, first],
    ].map(([kept, dropped]) => ({
      label: `Use ${quoted(columnKey(header, kept))}`,
      corrections: { columns: [[columnKey(header, dropped), null]] } satisfies Corrections,
    }));
    report.ask(
      sheet,
      `${place}: columns ${columnLetter(first)} and ${columnLetter(column)} both give ${meaning}.`,
      answers,
    );
  }
}

/** The records of one sheet. None while it has an open question. */
export function readSheet(
  given: Reading,
  corrections: Corrections,
  company: Company,
  report: Report,
): Partial<Entries> {
  const { layout } = given;
  const { sheet } = given.header;
  if (layout === 'none') {
    if (!corrections.layout && !sheet.rows[0].cells.includes(GUIDE_TITLE))
      report.note(`${sheet.place} has the headers of no known table, and went unread.`);
    return {};
  }
  const isInQuestion = (): boolean => report.questions.at(-1)?.sheet === sheet.place;
  checkHeader(given, corrections, report);
  const reading = withoutDates(given, corrections.dates, report);
  const owners = findOwners(reading, corrections.sheetNames, company.hasTwins, report);
  if (isInQuestion()) return {};
  const lines = readBody(reading, owners, report);
  fillBlanks(reading, lines, { ...corrections, ...company }, report);
  if (isInQuestion()) return {};
  switch (layout) {
    case 'courses':
      return { Courses: withYearOfSheet(courseRecords(reading, lines, report), sheet, report) };
    case 'timetable':
      return { Lessons: lessonRecords(lines, report) };
    case 'teachers':
      return { Teachers: withFullNames(lines, 'Teacher') };
    case 'groups':
      return { Groups: groupRecords(lines, report) };
    case 'levels':
      return { Groups: levelRecords(lines) };
    case 'rooms':
      return { Rooms: lines };
    case 'enrolments':
      return { Enrolments: enrolmentRecords(reading, lines, report) };
    case 'week':
      return { Week: lines };
    case 'availability':
      return readAvailability(reading, lines, corrections, report);
    default:
      return {
        Courses: withYearOfSheet(matrixRecords(reading, layout, lines, report), sheet, report),
      };
  }
}
