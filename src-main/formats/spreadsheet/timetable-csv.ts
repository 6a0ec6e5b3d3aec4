import { namesOf } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import { occupiedRoomIds, type Placements } from '@shared/model/timetable';
import { isBreakAllWeek, type Week } from '@shared/model/week';
import { inTimeOrder, TimetableView } from '@shared/rules/timetable-view';

const HEADER = ['Day', 'Period', 'Length', 'Subject', 'Groups', 'Teachers', 'Room'];

/** The apostrophe keeps a spreadsheet from running the text as a formula. */
function csvCell(text: string): string {
  const harmless = /^\s*[=+\-@]|^[\t\r]/.test(text) && text !== '-' ? `'${text}` : text;
  return /[",;\t\r\n]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}

/** From 1. Where the school counts 1, 2, Break, 3, the period after the break is 3 here too. */
function periodNumbers(week: Week): number[] {
  const names = week.periods.map(({ name }) => name);
  const counted = names.filter(
    (name, period) => /^\d+$/.test(name) || !isBreakAllWeek(week, period),
  );
  const ownNumbers = counted.every((name, at) => name === String(at + 1));
  return names.map((name, period) => (ownNumbers && Number(name)) || period + 1);
}

/** The header, and a row for each lesson in time order. Unplaced lessons come last, with no day or period. */
export function lessonRows(index: SchoolIndex, placements: Placements): string[][] {
  const { placed } = new TimetableView(index, placements);
  const numbers = periodNumbers(index.school.week);
  const unplaced = [...index.lessons.values()].filter(({ id }) => !placed.has(id));
  const rows = [...inTimeOrder([...placed.values()]), ...unplaced].map(({ id, length, course }) => {
    const at = placed.get(id)?.placement;
    return [
      at ? index.school.week.days[at.day] : '',
      at ? String(numbers[at.period]) : '',
      String(length),
      course.subject,
      namesOf(course.groupIds, index.groups).join('+'),
      namesOf(course.teacherIds, index.teachers).join('+'),
      at ? namesOf(occupiedRoomIds(at), index.rooms).join('+') : '',
    ];
  });
  return [HEADER, ...rows];
}

export function timetableCsv(index: SchoolIndex, placements: Placements): string {
  const text = lessonRows(index, placements)
    .map((cells) => `${cells.map(csvCell).join(',')}\n`)
    .join('');
  // Excel garbles accents unless the file starts with a byte-order mark.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
