import { PARTS_OF_COURSE } from '@shared/importing/layouts';
import { nameKey } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import { parsePeriods } from '../periods';
import { NOTHING } from '../row';
import type { Report } from '../sheet';
import type { Line } from './body';
import type { Entry } from './entry';
import type { Reading } from './header';
import { markOf } from './likeness';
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
  joinYears(lines, 'Groups', report);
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

export function withFullNames(lines: Line[], column: 'Teacher' | 'Student'): Line[] {
  for (const { cells } of lines)
    if (cells['First name'])
      cells[column] = `${cells['First name'].replaceAll('\n', ' ')} ${cells[column] ?? ''}`.trim();
  return lines;
}

/** Where each student has one row, a name that is in two groups is two students. */
function partNamesakes(lines: Line[]): void {
  for (const same of Map.groupBy(lines, ({ cells }) => nameKey(cells.Student ?? '')).values()) {
    if (new Set(same.map(({ cells }) => cells.Group)).size === 1) continue;
    for (const { cells } of same) cells.Student += cells.Group ? ` (${cells.Group})` : '';
  }
}

export function enrolmentRecords(
  { header, meanings }: Reading,
  lines: Line[],
  report: Report,
): Entry[] {
  joinYears(withFullNames(lines, 'Student'), 'Group', report);
  const options = header.columns.filter((column) => meanings[column] === 'Marks');
  if (options.length + meanings.filter((meaning) => meaning === 'Course').length > 1)
    partNamesakes(lines);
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

export function groupRecords(lines: Line[], report: Report): Entry[] {
  joinYears(lines, 'Group', report);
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
export function lessonRecords(lines: Line[], report: Report): Entry[] {
  joinYears(lines, 'Groups', report);
  for (const { cells } of lines)
    for (const name of ['Subject', 'Groups', 'Teachers', 'Room'] as const)
      cells[name] &&= cells[name].replace(/^'(?=[=+@-])/, '');
  return lines;
}
