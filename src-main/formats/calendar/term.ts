import { InputError } from '@shared/model/input-error';
import { defaultDayNames, type Week } from '@shared/model/week';
import type { PrintOptions } from '@shared/printing/options';
import { weekdayNumber } from '../spreadsheet/build/days';
import { bellsIn } from '../spreadsheet/build/frame';
import { DAY, MINUTE } from './zone';

const WEEK = 7 * DAY;
const LONGEST_TERM_DAYS = 3 * 366;
/** What stands in for dates and bells that the school has not given. */
const USUAL = { weeks: 12, firstBell: 8 * 60, minutes: 45, pause: 5 };

/** From Monday, as 0. */
const weekdayAt = (date: number): number => (new Date(date).getUTCDay() + 6) % 7;
const dateText = (date: number): string => new Date(date).toISOString().slice(0, 10);

/** When the week's days and periods fall, in wall time. */
export class Term {
  readonly notes: string[] = [];
  readonly first: number;
  readonly last: number;
  /** The length of the cycle. */
  readonly weeks: number;
  private readonly holidays: number[][];
  /** By day, its date in the cycle in which the term begins. */
  private readonly dates: number[];
  /** By period, minutes after midnight. */
  private readonly bells: { start: number; end: number }[];

  constructor(week: Week, { term, holidays, validFrom }: PrintOptions, now: number) {
    this.first = Date.parse(term?.[0] ?? validFrom ?? dateText(now));
    this.last = term ? Date.parse(term[1]) : this.first + USUAL.weeks * WEEK - DAY;
    if (!term)
      this.notes.push(
        `No term is set, so the calendar runs for ${USUAL.weeks} weeks from ${dateText(this.first)}.`,
      );
    for (const [from, to] of term ? [term, ...holidays] : holidays)
      if (to < from) throw new InputError(`${from} to ${to} ends before it begins.`);
    if (this.last - this.first > LONGEST_TERM_DAYS * DAY)
      throw new InputError('A term can last at most three years.');
    this.holidays = holidays.map((span) => span.map((date) => Date.parse(date)));

    const weekdays = this.weekdaysOf(week);
    let offset = 0;
    const offsets = weekdays.map(
      (weekday, day) => (offset += day === 0 ? 0 : (weekday - weekdays[day - 1] + 7) % 7),
    );
    this.weeks = Math.floor(offset / 7) + 1;
    let start = this.first - ((weekdayAt(this.first) - weekdays[0] + 7) % 7) * DAY;
    // A term that begins at a weekend has its first week after that.
    if (start + Math.max(...offsets.filter((each) => each < 7)) * DAY < this.first) start += WEEK;
    this.dates = offsets.map((days) => start + days * DAY);
    this.bells = this.bellsOf(week);
  }

  /** Each date of the term on which a day of the cycle falls, holidays included. */
  datesOf(day: number): number[] {
    const dates: number[] = [];
    for (let date = this.dates[day]; date <= this.last; date += this.weeks * WEEK)
      if (date >= this.first) dates.push(date);
    return dates;
  }

  isHoliday(date: number): boolean {
    return this.holidays.some(([from, to]) => from <= date && date <= to);
  }

  /** After midnight. */
  timesOf(period: number, span: number): { start: number; end: number } {
    const { start } = this.bells[period];
    return {
      start: start * MINUTE,
      end: Math.max(start + 1, this.bells[period + span - 1].end) * MINUTE,
    };
  }

  private weekdaysOf({ days }: Week): number[] {
    const numbersOf = (names: string[]): number[] =>
      names.map((name) => Math.max(...name.split(/[ _:]/).map(weekdayNumber), weekdayNumber(name)));
    if (!numbersOf(days).includes(-1)) return numbersOf(days);
    const usual = numbersOf(defaultDayNames(days.length));
    if (usual.includes(-1))
      throw new InputError(
        `A calendar needs to know the weekday of "${days[0]}" and the other days. Name them like Mon, Tue… Mon 2, under School.`,
      );
    this.notes.push(`The days are not named as weekdays, so ${days[0]} was taken for Monday.`);
    return usual;
  }

  private bellsOf({ periods }: Week): Term['bells'] {
    const minutesOf = (clock?: string): number | undefined =>
      clock ? Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3)) : undefined;
    // FET's periods often have their times as their names.
    const given = periods.map(({ name, start, end }) =>
      (start ? [start, end] : bellsIn(name)).map(minutesOf),
    );
    if (given.some(([start]) => start === undefined))
      this.notes.push(
        `Not every period has a bell time, so the calendar guesses: ${USUAL.minutes} minutes each, from 08:00. Enter the times under School, in the Week.`,
      );
    let next = USUAL.firstBell;
    return given.map(([start = next, ownEnd], period) => {
      const following = given[period + 1]?.[0] ?? Infinity;
      const end =
        ownEnd ??
        (following > start && following - start <= 120 ? following : start + USUAL.minutes);
      next = end + USUAL.pause;
      return { start, end };
    });
  }
}
