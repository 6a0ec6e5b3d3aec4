import type { ImportChoices } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import type { SheetPreview } from '@shared/importing/preview';
import { nameKey } from '@shared/tables/names';

import { columnLetter, rowPlace, type Report, type Sheet } from '../sheet';
import { correctionsFor, headersOf } from './choices';
import type { Entries, Entry, Source } from './entry';
import type { Reading } from './header';
import { mergeNames } from './merges';
import { readSheet } from './read-sheet';
import { columnKey, corrected, recogniseAll } from './recognise';
import { leaveOutSummaries } from './summaries';
import { lacking } from './tables';
import { isClassLike } from './likeness';

const MOST_COLUMNS = 1000;
const PREVIEW_ROWS = 14;
const PREVIEW_COLUMNS = 200;
const PREVIEW_LETTERS = 80;

function previewOf(
  { reading: { header, layout, meanings }, headers }: Source,
  skipped: Set<string>,
): SheetPreview {
  const { sheet } = header;
  const columns = header.columns.slice(0, PREVIEW_COLUMNS);
  const from = Math.max(0, header.at - 3);
  return {
    place: sheet.place,
    name: sheet.name,
    file: sheet.file,
    headers,
    layout,
    headerRow: header.rows.at(0)?.number ?? 0,
    columns: columns.map((column) => ({
      key: columnKey(header, column),
      letter: columnLetter(column),
      meaning: meanings[column] ?? null,
    })),
    rows: sheet.rows.slice(from, header.end + PREVIEW_ROWS).map((row) => ({
      number: row.number,
      cells: columns.map((column) => (row.cells[column] ?? '').slice(0, PREVIEW_LETTERS)),
      role: header.rows.includes(row)
        ? 'header'
        : skipped.has(rowPlace(sheet, row))
          ? 'skipped'
          : 'read',
    })),
    rowCount: sheet.rows.length,
  };
}

/** Two sheets may each say something of one teacher. Rows that disagree stay apart, to be reported. */
function joinRows(
  sources: Source[],
  table: 'Teachers' | 'Groups' | 'Rooms',
  column: Meaning,
): Entry[] {
  const rows: Entry[] = [];
  const first = new Map<string, { entry: Entry; source: Source }>();
  for (const source of sources) {
    for (const entry of source.entries[table] ?? []) {
      const key = nameKey(entry.cells[column] ?? '');
      const earlier = first.get(key);
      const more = (Object.entries(entry.cells) as [Meaning, string][]).filter(
        ([meaning]) => meaning !== column,
      );
      const agrees = ([meaning, text]: [Meaning, string]): boolean =>
        meaning === 'Unavailable' ||
        !text ||
        [text, ''].includes(earlier?.entry.cells[meaning] ?? '');
      const mayJoin = earlier?.source !== source || source.reading.layout === 'availability';
      if (!earlier || !mayJoin || !more.every(agrees)) {
        first.set(key, { entry, source });
        rows.push(entry);
        continue;
      }
      const { cells } = earlier.entry;
      for (const [meaning, text] of more)
        cells[meaning] =
          meaning === 'Unavailable'
            ? [cells[meaning], text].filter(Boolean).join(';')
            : cells[meaning] || text;
    }
  }
  return rows;
}

/** A list of subjects with their periods is a group's courses only if the sheet is named for one. */
function withoutSubjectList(reading: Reading, hasTwins: boolean): Reading {
  const { layout, meanings, header } = reading;
  const isList = layout === 'courses' && lacking(meanings).length > 1 && header.at === 0;
  return isList && !hasTwins && !isClassLike(header.sheet.name)
    ? { layout: 'none', header, meanings: [] }
    : reading;
}

/** A stray cell in the last of 16,384 columns must not make a sheet that wide. */
function narrowed(sheet: Sheet, report: Report): Sheet {
  if (sheet.rows.every(({ cells }) => cells.length <= MOST_COLUMNS)) return sheet;
  report.note(`${sheet.place}: cells beyond column ${columnLetter(MOST_COLUMNS - 1)} went unread.`);
  const rows = sheet.rows.map((row) => {
    const cells = row.cells.slice(0, MOST_COLUMNS);
    return { ...row, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
  });
  return { ...sheet, rows: rows.filter(({ cells }) => cells.length > 0) };
}

/** Recognises each sheet, and reads it into the plain tables. */
export function gather(sheets: Sheet[], choices: ImportChoices, report: Report): Entries {
  const readings = sheets
    .map((sheet) => narrowed(sheet, report))
    .filter(({ rows }) => rows.length > 0)
    .flatMap(recogniseAll);
  const alike = Map.groupBy(readings, (reading) => headersOf(reading).join());
  const hasTwins = (headers: string[]): boolean => (alike.get(headers.join())?.length ?? 0) > 1;
  const sources = readings.map((own): Source => {
    const [corrections, headers] = [correctionsFor(own, choices.sheets), headersOf(own)];
    return {
      reading: corrected(withoutSubjectList(own, hasTwins(headers)), corrections),
      headers,
      corrections,
      entries: {},
    };
  });
  const hasEnrolments = sources.some(({ reading }) => reading.layout === 'enrolments');
  for (const source of sources) {
    const company = { hasEnrolments, hasTwins: hasTwins(source.headers) };
    source.entries = readSheet(source.reading, source.corrections, company, report);
    for (const entries of Object.values(source.entries)) mergeNames(entries, choices.merges);
  }
  leaveOutSummaries(sources, report);
  const skipped = new Set(report.skipped.map(({ place }) => place));
  for (const source of sources) report.sheets.push(previewOf(source, skipped));
  const all = (table: keyof Entries): Entry[] =>
    sources.flatMap(({ entries }) => entries[table] ?? []);
  return {
    Courses: all('Courses'),
    Teachers: joinRows(sources, 'Teachers', 'Teacher'),
    Groups: joinRows(sources, 'Groups', 'Group'),
    Rooms: joinRows(sources, 'Rooms', 'Room'),
    Enrolments: all('Enrolments'),
    Week: all('Week'),
    Lessons: all('Lessons'),
    Slots: all('Slots'),
  };
}
