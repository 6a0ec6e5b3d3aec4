import { LIMITS } from '@shared/model/limits';
import { listed } from '@shared/model/names';
import { defaultDayNames, type Week } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { nameKey } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import { wholeNumber, type Row } from '../row';
import type { Report } from '../sheet';
import { dayKey, findAllDays, findDays, isEnglishWeekday, isWeekday, splitDays } from './days';

export const USUAL_DAYS = 5;
const YES = /^(y|yes|x|true|1|✓|✔)$/i;
const NO = /^(n|no|false|0)$/i;
const BREAK_NAME = /^(.* )?(break|lunch|recess)$/i;

type WeekRow = Row<'Week'>;

/** A number stands for that many days from Monday. */
export function daysText(row: WeekRow): string {
  const count = wholeNumber(row.text('Days'));
  return count && count <= LIMITS.days ? defaultDayNames(count).join(';') : row.lines('Days');
}

/** The school's own names for its days come in one list. Any other unknown word is a slip. */
function ownDayNames(longest: string[]): string[] {
  const isOwn = (name: string): boolean =>
    !longest.some(isWeekday) || isWeekday(name.split(' ')[0]);
  return longest.length > 1 ? longest.filter(isOwn) : [];
}

function findDayNames(rows: WeekRow[], dayCount: number | null): string[] {
  const weekdays = defaultDayNames(7);
  const lists = rows.map((row) =>
    splitDays(daysText(row)).flatMap((item) =>
      isWeekday(item) ? item : (findDays(item, weekdays)?.map((day) => weekdays[day]) ?? item),
    ),
  );
  const forEveryDay = (row: WeekRow): boolean =>
    daysText(row) === '' || findDays(daysText(row), ['']) !== null;
  const longestFirst = lists
    .filter((_, at) => !forEveryDay(rows[at]))
    .sort((a, b) => b.length - a.length);
  const own = new Set(ownDayNames(longestFirst.at(0) ?? []));
  const named: string[] = [];
  for (const name of longestFirst.flat().filter((each) => isWeekday(each) || own.has(each))) {
    if (named.length <= LIMITS.days && !findDays(name, named)) named.push(name);
  }
  const usual = defaultDayNames(dayCount ?? USUAL_DAYS);
  const extra = named.filter((name) => !findDays(name, usual));
  // Rows for every day and a few exceptions, such as Mon-Thu or Sat, leave the usual week standing.
  const onlyExceptions = dayCount !== null || named.length === 0 || rows.some(forEveryDay);
  const isOwnList = own.size > 1 && ![...own].every(isEnglishWeekday);
  if (onlyExceptions && !isOwnList && named.length < usual.length && extra.every(isWeekday)) {
    return [...usual, ...extra];
  }
  const inOneCell = lists.some(({ length }) => length === named.length);
  const order = (name: string): number => weekdays.map(dayKey).indexOf(dayKey(name));
  return inOneCell || !named.every(isWeekday) ? named : named.sort((a, b) => order(a) - order(b));
}

/** `8:30`, `08.30`, `8h30`, `0830` or `1:15 pm` as `HH:MM`. */
export function readClock(row: WeekRow, column: 'Start' | 'End'): string {
  const text = row.text(column);
  if (text === '') return '';
  const match = /^(\d\d?)(?:[:.h]?(\d\d)(?::00)?)? ?(?:([ap])\.?m\.?)?$/i.exec(text);
  const [, hour = '99', minutes = '00', half] = match ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (Number(hour) < 24 && Number(minutes) < 60)
    return `${String(hours).padStart(2, '0')}:${minutes}`;
  row.fail(`${column} is ${quoted(text)}, but must be a time such as 08:30.`);
  return '';
}

function periodName(row: WeekRow): string {
  const text = row.text('Period');
  if (text === '' && row.text('Break') !== '') return breakLabel(row);
  return String(wholeNumber(text) ?? row.required('Period'));
}

/** Empty for a period of teaching. */
export function breakLabel(row: WeekRow): string {
  const [mark, name] = [row.text('Break'), row.text('Period')];
  if (mark === '') return BREAK_NAME.test(name) ? name : '';
  if (NO.test(mark)) return '';
  if (!YES.test(mark)) return mark;
  return /\p{L}{2}/u.test(name) ? name : 'Break';
}

/** The rows of each period: neighbours with one name give it different uses on different days. */
function groupRows(rows: WeekRow[]): WeekRow[][] {
  const periods: WeekRow[][] = [];
  const latest = new Map<string, WeekRow[]>();
  for (const row of rows) {
    const key = nameKey(periodName(row));
    const earlier = latest.get(key);
    // Two breaks of one name at different times of the day are two periods.
    const isNewBreak = breakLabel(row) !== '' && !/\d/.test(key) && earlier !== periods.at(-1);
    if (earlier && !isNewBreak) earlier.push(row);
    else latest.set(key, periods[periods.push([row]) - 1]);
  }
  return periods;
}

/** By day, the row that speaks for a period. A row with no Days takes those that others leave. */
function rowsByDay(rows: WeekRow[], days: string[]): Map<number, WeekRow> {
  const byDay = new Map<number, WeekRow>();
  for (const row of rows.toSorted((a, b) => Number(!daysText(a)) - Number(!daysText(b)))) {
    const own = daysText(row)
      ? findAllDays(daysText(row), days)
      : range(0, days.length).filter((day) => !byDay.has(day));
    if (!own)
      row.fail(
        `Days is ${quoted(row.text('Days'))}, but must name days, such as Mon-Thu. If you have your own names for them, list them all in one row.`,
      );
    else if (own.length === 0 || own.some((day) => byDay.has(day))) {
      row.fail(`period ${quoted(periodName(row))} is listed twice for the same day.`);
    }
    for (const day of own ?? []) byDay.set(day, row);
    if (findAllDays(row.text('Break'), days) && !YES.test(row.text('Break'))) {
      row.fail(
        `Break is ${quoted(row.text('Break'))}. Put the break's name there, and its days under Days.`,
      );
    }
  }
  return byDay;
}

function readBells([first, ...others]: WeekRow[], report: Report): { start: string; end: string } {
  const [start, end] = [readClock(first, 'Start'), readClock(first, 'End')];
  if (start && end && end <= start)
    first.fail(
      `End ${end} is not after Start ${start}. Write afternoon times as 13:30 or 1:30 pm.`,
    );
  const differing = others.find(
    (row) => (readClock(row, 'Start') || start) !== start || (readClock(row, 'End') || end) !== end,
  );
  if (differing)
    report.note(
      `${differing.place}: a period has one bell time all week, so that of its first row is used.`,
    );
  return { start, end };
}

export function readWeekTable(rows: WeekRow[], dayCount: number | null, report: Report): Week {
  const days = findDayNames(rows, dayCount);
  const periods = groupRows(rows);
  if (days.length > LIMITS.days) rows[0].fail(`Days names more than ${LIMITS.days} days.`);
  if (
    days.map(dayKey).join() !==
    defaultDayNames(dayCount ?? USUAL_DAYS)
      .map(dayKey)
      .join()
  ) {
    report.note(`The Week table gives the days ${days.join(', ')}.`);
  }
  periods
    .at(LIMITS.periods)?.[0]
    .fail(`a day can have at most ${LIMITS.periods} periods, breaks included.`);
  const week: Week = { days, periods: [], breaks: [] };
  for (const [period, own] of periods.slice(0, LIMITS.periods).entries()) {
    const name = periodName(own[0]);
    const bells = readBells(own, report);
    const previous = week.periods.at(-1)?.start ?? '';
    if (bells.start && bells.start < previous) {
      own[0].fail(
        `Start ${bells.start} is before that of the row above. List the periods in order, and write afternoon times as 13:30 or 1:30 pm.`,
      );
    }
    week.periods.push({ name, ...bells });
    const byDay = rowsByDay(own, days);
    for (const day of days.keys()) {
      const row = byDay.get(day);
      if (!row || breakLabel(row))
        week.breaks.push({ day, period, label: row ? breakLabel(row) : '' });
    }
    const lacking = days.filter((_, day) => !byDay.has(day));
    if (lacking.length > 0 && /\d/.test(name) && own.every(breakLabel)) {
      report.note(
        `${own[0].place}: there is no period ${name} on ${listed(lacking)}. To teach in it, add a row for it with Break and Days empty.`,
      );
    }
  }
  return week;
}
