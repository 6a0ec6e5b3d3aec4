import { PARTS_OF_COURSE } from '@shared/importing/layouts';
import { quoted } from '../../text/problems';
import { parsePeriods } from '../periods';
import { NOTHING } from '../row';
import { columnLetter, type Report } from '../sheet';
import type { Line } from './body';
import { parseCourseCell, type CourseCell } from './course-cell';
import type { Cells, Entry } from './entry';
import type { Reading } from './header';
import { markOf } from './likeness';
import { ACROSS, headingsOf, isCellMeaning, type Axis, type MatrixLayout } from './matrix';
import { joinYears } from './years';

// From the lines of each layout to the records of the plain tables.

const LONGEST_PRACTICAL = 3;

/** Lectures and tutorials are single periods. A practical is one block, or several if it is long. */
function splitOfParts({ place, cells }: Entry, report: Report): string | null {
  const texts =
    cells['L-T-P']?.split(/\s*[-–:/]\s*|\s+/, 3) ??
    PARTS_OF_COURSE.map((part) => cells[part] ?? '');
  const parts = texts.map((text) => parsePeriods(text === '' || NOTHING.test(text) ? '0' : text));
  if (parts.length === 3 && parts.every((part) => part !== null)) {
    return parts
      .flatMap(({ total, lengths }, at) => {
        const block = at < 2 ? 1 : total <= LONGEST_PRACTICAL ? total : total % 3 === 0 ? 3 : 2;
        const blocks = Array.from({ length: Math.ceil(total / (block || 1)) }, (_, nth) =>
          Math.min(block, total - nth * block),
        );
        return total === 0 ? [] : (lengths ?? blocks);
      })
      .sort((a, b) => b - a)
      .join('+');
  }
  report.add(
    place,
    `${quoted(texts.join('-'))} must be the periods of lectures, tutorials and practicals, such as 3-1-2.`,
  );
  return null;
}

export function courseRecords(
  { header, meanings }: Reading,
  lines: Line[],
  report: Report,
): Entry[] {
  joinYears(lines, 'Groups');
  if (!['L-T-P' as const, ...PARTS_OF_COURSE].some((part) => meanings.includes(part))) return lines;
  report.note(
    `${header.sheet.place}: lectures and tutorials were read as single periods, and practicals as blocks of up to ${LONGEST_PRACTICAL}.`,
  );
  return lines.flatMap((line) => {
    const Split = splitOfParts(line, report);
    if (Split === null) return [];
    return [
      {
        ...line,
        cells: { ...line.cells, Split, Periods: line.cells.Periods || (Split ? '' : '0') },
      },
    ];
  });
}

/** A cell that is merged sideways speaks for each column that it spans. */
function cellAt({ row }: Line, column: number): string {
  const [from] = [...(row.spans ?? [])].find(
    ([first, last]) => first < column && column <= last,
  ) ?? [column];
  return row.cells[from] ?? '';
}

export function matrixRecords(
  reading: Reading,
  layout: MatrixLayout,
  lines: Line[],
  report: Report,
): Entry[] {
  const { header, meanings } = reading;
  joinYears(lines, 'Groups');
  const headings = headingsOf(header, (column) => isCellMeaning(meanings[column]));
  const runs: number[][] = [];
  for (const column of header.columns.filter((each) => isCellMeaning(meanings[each]))) {
    const run = runs.at(-1);
    const goesOn =
      run &&
      headings[run[0]].name === headings[column].name &&
      (!header.upper(column) || headings[column].holds);
    if (goesOn) run.push(column);
    else runs.push([column]);
  }
  const axes: Axis[] = ['Teachers', 'Subject', 'Groups'];
  const [named = 'Teachers'] = axes.filter(
    (axis) => axis !== ACROSS[layout] && !meanings.includes(axis),
  );

  const records = lines.flatMap((line) => {
    const own = runs.flatMap((run): Entry[] => {
      const place = `${line.place}, column ${columnLetter(run[0])}`;
      const textOf = (meaning: string): string | undefined =>
        run
          .filter((column) => meanings[column] === meaning)
          .map((column) => cellAt(line, column))
          .at(0);
      const mixed = run.filter((column) => meanings[column] === 'Cell: name and periods');
      const periodsApart = textOf('Cell: periods') ?? line.cells.Periods;
      const parsed = mixed.flatMap((column): CourseCell[] => {
        const text = cellAt(line, column);
        const cells = parseCourseCell(text);
        // Beside periods of its own, `Teacher 2` is a name.
        return periodsApart && cells.length === 1 && cells[0].name && !/[()]/.test(text)
          ? [{ name: text, periods: '' }]
          : cells;
      });
      const isOne = mixed.length !== 1 || parsed.length === 0;
      const joined = {
        name: parsed.find(({ name }) => name)?.name ?? '',
        periods: parsed.find(({ periods }) => periods)?.periods ?? '',
      };
      return (isOne ? [joined] : parsed).flatMap(({ name, periods }) => {
        const [teacher, time] = [textOf('Cell: teacher'), periods || textOf('Cell: periods')];
        if ([name, teacher, time].every((text) => !text || NOTHING.test(text) || text === '0'))
          return [];
        const cells: Cells = {
          Groups: '',
          Teachers: '',
          ...line.cells,
          [ACROSS[layout]]: headings[run[0]].name,
        };
        if (name) cells[named] = name;
        if (teacher) cells.Teachers = teacher;
        if (textOf('Cell: room') !== undefined)
          cells.Room = textOf('Cell: room') || line.cells.Room || '';
        cells.Periods = time || line.cells.Periods || '';
        return [{ place, cells }];
      });
    });
    if (own.length === 0) report.skip(line.place, 'it has no periods');
    return own;
  });

  const unnamed = records.filter(({ cells }) => cells.Subject === undefined);
  for (const { cells } of unnamed) cells.Subject = cells.Teachers;
  if (unnamed.length > 0)
    report.note(
      `${header.sheet.place} names no subjects, so each course is called after its teacher.`,
    );
  return records;
}

export function withFullNames(lines: Line[], column: 'Teacher' | 'Student'): Line[] {
  for (const { cells } of lines)
    if (cells['First name']) cells[column] = `${cells['First name']} ${cells[column] ?? ''}`.trim();
  return lines;
}

export function enrolmentRecords(
  { header, meanings }: Reading,
  lines: Line[],
  report: Report,
): Entry[] {
  joinYears(withFullNames(lines, 'Student'), 'Group');
  const options = header.columns.filter((column) => meanings[column] === 'Marks');
  if (options.length === 0) return lines;
  return lines.flatMap(({ place, cells, row }) => {
    const chosen = options.flatMap((column) => {
      const [mark, name] = [
        markOf(row.cells[column] ?? ''),
        header.lower(column) || header.upper(column),
      ];
      if (!mark)
        report.add(place, `${quoted(row.cells[column])} under ${name} is not a mark, such as x.`);
      return mark === 'plain' || mark === 'yes' ? [name] : [];
    });
    const Course = [cells.Course, ...chosen].filter(Boolean).join('\n');
    if (Course || cells.Group) return [{ place, cells: { ...cells, Course } }];
    report.skip(place, 'the student has chosen nothing');
    return [];
  });
}

export function groupRecords(lines: Line[]): Entry[] {
  joinYears(lines, 'Group');
  for (const { cells } of lines)
    if (cells.Year && cells.Year !== cells.Group) cells['Part of'] ||= cells.Year;
  return lines;
}

/** FET's list of students: a row names a year, a group of it, or a subgroup of that. */
export function levelRecords(lines: Line[]): Entry[] {
  const groups = new Map<string, Entry>();
  for (const { place, cells } of lines) {
    let parent = '';
    for (const level of ['Year', 'Group', 'Subgroup'] as const) {
      const name = cells[level];
      if (!name) continue;
      const group = groups.get(name) ?? {
        place,
        cells: { Group: name, Students: '', 'Part of': '' },
      };
      const parents = new Set(group.cells['Part of']?.split('\n')).add(parent);
      group.cells['Part of'] = [...parents].filter((each) => each && each !== name).join('\n');
      group.cells.Students ||= cells[`${level} size`]?.replace(/^0$/, '') ?? '';
      groups.set(name, group);
      parent = name;
    }
  }
  return [...groups.values()];
}

/** Chalkline's own CSV puts an apostrophe before what a spreadsheet would run. */
export function lessonRecords(lines: Line[]): Entry[] {
  joinYears(lines, 'Groups');
  for (const { cells } of lines)
    for (const name of ['Subject', 'Groups', 'Teachers', 'Room'] as const)
      cells[name] &&= cells[name].replace(/^'(?=[=+@-])/, '');
  return lines;
}
