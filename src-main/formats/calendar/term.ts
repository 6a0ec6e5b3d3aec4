import { InputError } from '@shared/model/input-error';
import { defaultDayNames, type Week } from '@shared/model/week';
import type { PrintOptions } from '@shared/printing/options';
import { weekdayNumber } from '../spreadsheet/build/days';
import { minutesIn } from '../spreadsheet/build/frame';
import { DAY, MINUTE } from './zone';

const WEEK = 7 * DAY;
const NOON = 12 * 60;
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
      names.map(
        (name) =>
          [name, ...name.split(/[ _:]/)].map(weekdayNumber).find((number) => number >= 0) ?? -1,
      );
    // A word that every day has is no weekday, as the Vietnamese Thứ is not Thursday.
    const named =
      days.length > 1 && new Set(numbersOf(days)).size === 1 ? days.map(() => -1) : numbersOf(days);
    const shared = named.findIndex((weekday, day) => weekday >= 0 && weekday === named[day - 1]);
    if (shared > 0)
      throw new InputError(
        `A calendar cannot tell "${days[shared - 1]}" from "${days[shared]}", which are on one weekday and share their bell times.`,
      );
    if (!named.includes(-1)) return named;

    const anchor = named.findIndex((weekday) => weekday >= 0);
    const usual = numbersOf(defaultDayNames(days.length));
    const weekdays = usual.map((weekday) =>
      anchor < 0 ? weekday : (weekday + 7 + named[anchor] - usual[anchor]) % 7,
    );
    // Seven days with no names are a rota, and no school week.
    if (usual.includes(-1) || (anchor < 0 && usual.includes(6)))
      throw new InputError(
        `A calendar needs to know the weekday of "${days[0]}" and the other days. Name them like Mon, Tue… Mon 2, under School.`,
      );
    const taken = [0, days.length - 1].map(
      (day) => `${days[day]} for ${defaultDayNames(7)[weekdays[day]]}`,
    );
    this.notes.push(
      `The days are not all named as weekdays, so the calendar takes ${taken.join(' and ')}.`,
    );
    return weekdays;
  }

  private bellsOf({ periods }: Week): Term['bells'] {
    // FET's periods often have their times as their names.
    const given: (number | undefined)[][] = periods.map(({ name, start, end }) =>
      minutesIn(start ? `${start} ${end}` : name),
    );
    if (given.some(([start]) => start === undefined))
      this.notes.push(
        `Not every period has a bell time, so the calendar guesses: ${USUAL.minutes} minutes each, from 08:00. Enter the times under School, in the Week.`,
      );
    // On a clock of twelve hours, 1:00 comes after 12:00.
    const after = (earlier: number, time: number): number =>
      time < earlier - 6 * 60 ? time + NOON : time;
    let [last, next] = [NOON - 60, USUAL.firstBell];
    return given.map(([ownStart = next, ownEnd = 0], period) => {
      const start = (last = after(last, ownStart));
      const ends = [ownEnd, given[period + 1]?.[0] ?? 0].map((time) => time && after(start, time));
      const end =
        ends.find((time, at) => time > start && (at === 0 || time - start <= 120)) ??
        start + USUAL.minutes;
      next = end + USUAL.pause;
      return { start, end };
    });
  }
}
