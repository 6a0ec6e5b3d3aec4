import { LIMITS } from '@shared/model/limits';
import { defaultDayNames, type Week } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { nameKey } from '@shared/tables/names';
import type { Entry } from '../layout/entry';
import { plainDigits } from '../row';
import type { Report } from '../sheet';
import { dayKey, isWeekday, weekdayNumber } from './days';

/** What a timetable, or a grid of availability, shows of the week. */
export interface Frame {
  /** Null if they are the usual ones. */
  days: string[] | null;
  /** Null if they go by numbers from 1. */
  periods: Week['periods'] | null;
  fewestDays: number;
  fewestPeriods: number;
}

const [FRIDAY, SATURDAY, SUNDAY] = [4, 5, 6];

/** 3 of `3`, `P3`, `Period 3`, `3rd` or `3. Stunde`. */
export function periodNumber(label: string): number | null {
  const digits = /^\D{0,10}(\d\d?)\D{0,10}$/.exec(plainDigits(label))?.[1];
  return digits === undefined || /^\d+ ?(h|[ap]\.?m)/i.test(label) ? null : Number(digits);
}

/** The times in `8:30` or `08.30-09.15`, as minutes after midnight. */
export function minutesIn(label: string): number[] {
  return [...label.matchAll(/(?<!\d)([01]?\d|2[0-3])[:.h]([0-5]\d)(?!\d)/g)].map(
    ([, hour, minutes]) => Number(hour) * 60 + Number(minutes),
  );
}

/** As `HH:MM`. An hour before 6 is in the afternoon. */
export function bellsIn(label: string): string[] {
  return minutesIn(label).map((minutes) =>
    new Date((minutes + (minutes < 360 ? 720 : 0)) * 60_000).toISOString().slice(11, 16),
  );
}

function distinct(texts: (string | undefined)[], keyOf: (text: string) => string): string[] {
  return [
    ...Map.groupBy(
      texts.flatMap((text) => text || []),
      keyOf,
    ).values(),
  ].map(([first]) => first);
}

function inOrder(names: string[]): string[] {
  const areNumbered = names.every((name) => /\d/.test(name));
  return areNumbered
    ? names.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    : names;
}

function frameDays(names: string[]): Pick<Frame, 'days' | 'fewestDays'> {
  if (names.every((name) => /^[1-9]\d?$/.test(name)))
    return { days: null, fewestDays: Math.max(0, ...names.map(Number)) };
  if (!names.every(isWeekday)) {
    const usual = defaultDayNames(names.length);
    return {
      days: usual.every((name) => names.includes(name)) ? usual : inOrder(names),
      fewestDays: 0,
    };
  }
  const numbers = names.map(weekdayNumber);
  const usual = defaultDayNames(7);
  const startsEarly =
    numbers.includes(SUNDAY) && !(numbers.includes(FRIDAY) && numbers.includes(SATURDAY));
  if (!startsEarly && names.every((name, at) => name === usual[numbers[at]]))
    return { days: null, fewestDays: Math.max(...numbers) + 1 };
  const first = !startsEarly ? 0 : numbers.includes(SATURDAY) ? SATURDAY : SUNDAY;
  const count = Math.max(5, ...numbers.map((number) => ((number - first + 7) % 7) + 1));
  const days = range(first, first + count).map(
    (day) => names[numbers.indexOf(day % 7)] ?? usual[day % 7],
  );
  return { days, fewestDays: 0 };
}

function framePeriods(slots: Entry[]): Pick<Frame, 'periods' | 'fewestPeriods'> {
  const labels = distinct(
    slots.map(({ cells }) => cells.Period),
    nameKey,
  );
  const numbers = labels.map((label) => periodNumber(label.replace(/(?<=^\d+)-\d+$/, '')));
  const named = (name: string, [start = '', end = '']: string[] = []): Week['periods'][number] => ({
    name,
    start,
    end,
  });
  if (
    numbers.every((number) => number !== null) &&
    new Set(numbers).size === new Set(labels.map((label) => label.replace(/-\d+$/, ''))).size
  ) {
    const last = slots.reduce((most, { cells }) => Math.max(most, lastPeriodOf(cells)), 0);
    return {
      periods: numbers.includes(0) ? range(0, last + 1).map((number) => named(`${number}`)) : null,
      fewestPeriods: last,
    };
  }
  const starts = distinct(labels, (label) => bellsIn(label)[0] ?? label);
  const periods = starts.every((label) => bellsIn(label).length > 0)
    ? starts
        .map(bellsIn)
        .sort()
        .map((bells, at) => named(`${at + 1}`, bells))
    : inOrder(labels).map((label) => named(label));
  return { periods, fewestPeriods: 0 };
}

function lastPeriodOf({ Period = '', Length = '' }: Entry['cells']): number {
  return (periodNumber(Period.replace(/^\d+-(?=\d+$)/, '')) ?? 0) + (Number(Length) || 1) - 1;
}

export function frameOf(slots: Entry[], report: Report): Frame {
  const days = distinct(
    slots.map(({ cells }) => cells.Day),
    dayKey,
  );
  const frame = { ...frameDays(days), ...framePeriods(slots) };
  const sizes = {
    days: frame.days?.length ?? frame.fewestDays,
    periods: frame.periods?.length ?? frame.fewestPeriods,
  };
  for (const key of ['days', 'periods'] as const)
    if (sizes[key] > LIMITS[key])
      report.add(
        slots[0].place,
        `this sheet has ${sizes[key]} ${key}, but the limit is ${LIMITS[key]}.`,
      );
  report.throwIfAny();
  return frame;
}
