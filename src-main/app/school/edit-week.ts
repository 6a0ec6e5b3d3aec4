import type { School } from '@shared/model/school';
import type { Week } from '@shared/model/week';
import { NO_DAYS } from '@shared/tables/cells';
import { nameKey } from '@shared/tables/names';
import { daysWith } from '@shared/tables/times-text';
import { dayKey, findAllDays } from '../../formats/spreadsheet/build/days';
import { breakLabel, daysText, readClock } from '../../formats/spreadsheet/build/week-table';
import type { Row } from '../../formats/spreadsheet/row';
import { quoted } from '../../formats/text/problems';
import type { GridRow } from './grid-rows';
import { keepNumbering, reshapeWeek, sameShape, type WeekShape } from './reshape-week';

type WeekRow = Row<'Week'>;

/** The days that have the period. */
function readDays(row: WeekRow, period: number, week: Week): number[] {
  if (!row.has('Days')) return daysWith(period, week);
  if (row.text('Days') === NO_DAYS) return [];
  const days = findAllDays(daysText(row) || 'all', week.days);
  if (!days)
    row.fail(
      `Days is ${quoted(row.text('Days'))}, but must name days of the week, which has ${week.days.join(', ')}.`,
    );
  return days ?? [];
}

/** By day, the name of the break: `Lunch` on all of `days`, `Assembly (Wed)` on those it names. */
function readBreaks(row: WeekRow, period: number, days: number[], week: Week): Map<number, string> {
  const everyDay = (label: string): Map<number, string> =>
    new Map(label ? days.map((day) => [day, label]) : []);
  if (!row.has('Break')) {
    const old = week.breaks.filter((slot) => slot.period === period && slot.label !== '');
    if (old.length === 0) return everyDay(breakLabel(row));
    const isDaily =
      old.length === daysWith(period, week).length &&
      old.every(({ label }) => label === old[0].label);
    return isDaily ? everyDay(old[0].label) : new Map(old.map(({ day, label }) => [day, label]));
  }
  // Emptying the cell ends the break, whatever the period is called.
  if (row.text('Break') === '' && !row.has('Period')) return new Map();
  const labels = new Map<number, string>();
  for (const [, label, named] of row.text('Break').matchAll(/([^;()]+)\(([^()]+)\)/g))
    for (const day of findAllDays(named, week.days) ?? []) labels.set(day, label.trim() || 'Break');
  return labels.size > 0 ? labels : everyDay(breakLabel(row));
}

function editPeriod(week: Week, period: number, row: WeekRow): Week {
  const old = week.periods[period];
  const name = row.has('Period')
    ? row.text('Period') || breakLabel(row) || row.required('Period')
    : old.name;
  const start = row.has('Start') ? readClock(row, 'Start') : old.start;
  const end = row.has('End') ? readClock(row, 'End') : old.end;
  if (row.has('End') && start && end && end <= start)
    row.fail(`End ${end} is not after Start ${start}. Write afternoon times as 13:30 or 1:30 pm.`);
  const days = readDays(row, period, week);
  const labels = readBreaks(row, period, days, week);
  const own = [...week.days.keys()].flatMap((day) => {
    const label = days.includes(day) ? labels.get(day) : '';
    return label === undefined ? [] : [{ day, period, label }];
  });
  // A start moved past the old end leaves the end to be typed next.
  const bells = { start, end: start && end <= start ? '' : end };
  return {
    ...week,
    periods: week.periods.with(period, { name, ...bells }),
    breaks: [...week.breaks.filter((slot) => slot.period !== period), ...own],
  };
}

function editPeriods(old: Week, rows: [number, WeekRow][]): Week {
  const week = rows.reduce((result, [period, row]) => editPeriod(result, period, row), old);
  const numbered = rows.filter(([, row]) => /\d/.test(row.text('Period')));
  for (const [period, row] of numbered) {
    const key = nameKey(row.text('Period'));
    if (week.periods.some(({ name }, at) => at !== period && nameKey(name) === key))
      row.fail(
        `Period is ${quoted(row.text('Period'))}, which another row has already. A break on some days is written "Assembly (Wed)" under Break.`,
      );
  }
  return numbered.length > 0
    ? week
    : { ...week, periods: keepNumbering(old.periods, week.periods) };
}

function editDays(week: Week, rows: [number, WeekRow][]): Week {
  const days = [...week.days];
  for (const [day, row] of rows) days[day] = row.text('Days');
  for (const [day, row] of rows) {
    if (days[day] === '') row.fail('Day is empty.');
    else if (days.some((name, at) => at !== day && dayKey(name) === dayKey(days[day])))
      row.fail(`Day is ${quoted(days[day])}, which another row has already.`);
  }
  return { ...week, days };
}

/** New rows come at the end of the day, or of the week. */
export function editWeek(
  before: School,
  part: keyof WeekShape,
  rows: GridRow<'Week'>[],
): { school: School; shape: WeekShape } {
  const shape = sameShape(before.week);
  const placed = rows.map(({ id, row }): [number, WeekRow] => [
    id ?? shape[part].push(null) - 1,
    row,
  ]);
  const school = shape[part].includes(null) ? reshapeWeek(before, shape) : before;
  const week = (part === 'days' ? editDays : editPeriods)(school.week, placed);
  return { school: { ...school, week }, shape };
}
