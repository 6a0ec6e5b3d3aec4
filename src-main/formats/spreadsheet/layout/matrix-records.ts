import type { CellMeaning } from '@shared/importing/layouts';
import { sum } from '@shared/rules/rule-kind';
import { parsePeriods } from '../periods';
import { NOTHING } from '../row';
import { columnLetter, type Report } from '../sheet';
import type { Line } from './body';
import { parseCourseCell, type CourseCell } from './course-cell';
import type { Cells, Entry } from './entry';
import type { Reading } from './header';
import { ACROSS, headingsOf, isCellMeaning, type Axis, type MatrixLayout } from './matrix';
import { joinYears } from './years';

/** The columns, side by side, that are about one name. */
interface Run {
  name: string;
  columns: number[];
}

function runsOf({ header, meanings }: Reading): Run[] {
  const headings = headingsOf(header, (column) => isCellMeaning(meanings[column]));
  const runs: Run[] = [];
  for (const column of header.columns.filter((each) => isCellMeaning(meanings[each]))) {
    const [run, { name, holds }] = [runs.at(-1), headings[column]];
    if (run?.name === name && (!header.upper(column) || holds)) run.columns.push(column);
    else runs.push({ name, columns: [column] });
  }
  return runs;
}

/** A cell that is merged sideways speaks for each column that it spans. */
function cellAt({ row }: Line, column: number): string {
  const [from] = [...(row.spans ?? [])].find(
    ([first, last]) => first < column && column <= last,
  ) ?? [column];
  return row.cells[from] ?? '';
}

/** What a line says under one name. `named` is what the name in a cell is, unless all three are known. */
function coursesAt(
  line: Line,
  { columns }: Run,
  { meanings }: Reading,
  named: Axis | undefined,
): Cells[] {
  const textsOf = (meaning: CellMeaning): string[] =>
    columns.filter((column) => meanings[column] === meaning).map((column) => cellAt(line, column));
  const [[teacher], [time], [room]] = (
    ['Cell: teacher', 'Cell: periods', 'Cell: room'] as const
  ).map((meaning) => textsOf(meaning) as (string | undefined)[]);
  const mixed = textsOf('Cell: name and periods');
  let parsed = mixed.flatMap((text): CourseCell[] => {
    const cells = parseCourseCell(text);
    if (!named) return cells.length > 0 ? [{ name: '', periods: text }] : [];
    // Beside periods of its own, `Teacher 2` is a name.
    const isName =
      (time ?? line.cells.Periods) && cells.length === 1 && cells[0].name && !/[()]/.test(text);
    return isName ? [{ name: text, periods: '' }] : cells;
  });
  const [names, times] = [
    parsed.filter(({ name }) => name),
    parsed.filter(({ periods }) => periods),
  ];
  if (names.length < 2 && times.length < 2)
    parsed = [{ name: names.at(0)?.name ?? '', periods: times.at(0)?.periods ?? '' }];

  return parsed.flatMap(({ name, periods }) => {
    if ([name, teacher, periods, time].every((text) => !text || NOTHING.test(text) || text === '0'))
      return [];
    const cells: Cells = { ...line.cells, Periods: periods || time || line.cells.Periods || '' };
    if (name && named) cells[named] = name;
    if (teacher !== undefined) cells.Teachers = teacher || cells.Teachers || '';
    if (room !== undefined) cells.Room = room || cells.Room || '';
    return [cells];
  });
}

/** Whatever it is called, a last row of bare numbers that are the sums of their columns is no course. */
function endsInSums(byLine: Cells[][][], axis: Axis | undefined): boolean {
  const periodsOf = (courses: Cells[]): number =>
    sum(courses.map(({ Periods = '' }) => parsePeriods(Periods)?.total ?? NaN));
  const [above, last = []] = [byLine.slice(0, -1), byLine.at(-1)];
  const hasNames = (line: Cells[][]): boolean => line.flat().some((cells) => axis && cells[axis]);
  if (hasNames(last) || above.length < (above.some(hasNames) ? 2 : 3)) return false;
  return last.every(
    (courses, at) => periodsOf(courses) === periodsOf(above.flatMap((line) => line[at])),
  );
}

export function matrixRecords(
  reading: Reading,
  layout: MatrixLayout,
  lines: Line[],
  report: Report,
): Entry[] {
  joinYears(lines, 'Groups', report);
  const runs = runsOf(reading);
  const axes: Axis[] = ['Teachers', 'Subject', 'Groups'];
  const named = axes.find((axis) => axis !== ACROSS[layout] && !reading.meanings.includes(axis));
  const byLine = lines.map((line) => runs.map((run) => coursesAt(line, run, reading, named)));
  const totalsAt = endsInSums(byLine, named) ? lines.length - 1 : -1;

  const records = lines.flatMap((line, at): Entry[] => {
    const own = runs.flatMap(({ name, columns }, nth) =>
      byLine[at][nth].map((cells) => ({
        place: `${line.place}, column ${columnLetter(columns[0])}`,
        cells: { ...cells, [ACROSS[layout]]: name },
      })),
    );
    if (own.length > 0 && at !== totalsAt) return own;
    report.skip(line.place, own.length > 0 ? 'it holds totals' : 'it has no periods');
    return [];
  });
  if (records.length > 0 && records.every(({ cells }) => cells.Subject === undefined)) {
    for (const { cells } of records) cells.Subject = cells.Teachers;
    report.note(
      `${reading.header.sheet.place} names no subjects, so each course is called after its teacher.`,
    );
  }
  return records;
}
