import { range } from '@shared/rules/rule-kind';
import { nameKey } from '@shared/tables/names';
import { weekdayOf } from '@shared/tables/vocabulary';

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
export const RANGE_MARK = /\s*(?:[-–—]|\bto\b)\s*/i;

/** Equal for Tue, Tues, Tuesday and Mardi. */
export function dayKey(name: string): string {
  const key = nameKey(name).replace(/\.$/, '');
  const weekday =
    key.length < 2 ? undefined : WEEKDAYS.find((day) => day.startsWith(key) || key === `${day}s`);
  return weekday ?? WEEKDAYS[weekdayOf(name) ?? -1] ?? key;
}

/** From Monday, as 0; -1 for any other name. */
export function weekdayNumber(name: string): number {
  return WEEKDAYS.indexOf(dayKey(name));
}

export function isWeekday(name: string): boolean {
  return weekdayNumber(name) >= 0;
}

export function isEnglishWeekday(name: string): boolean {
  return isWeekday(name) && dayKey(name).startsWith(nameKey(name).slice(0, 3));
}

export function splitDays(text: string): string[] {
  const items = text.split(/[\n;,+/&]|\band\b/i).map((item) => item.trim());
  return items
    .filter(Boolean)
    .flatMap((item) => (item.split(' ').every(isWeekday) ? item.split(' ') : item));
}

/** The places in `days` of one day or of a range, which may wrap (Sun-Thu); null if it is neither. */
export function findDays(item: string, days: string[]): number[] | null {
  const placeOf = (name: string): number => days.findIndex((day) => dayKey(day) === dayKey(name));
  if (placeOf(item) >= 0) return [placeOf(item)];
  if (/^(all|daily|every ?day)$/i.test(item)) return range(0, days.length);
  const ends = item.split(RANGE_MARK).map(placeOf);
  if (ends.length !== 2 || ends.includes(-1)) return null;
  const [from, to] = ends;
  return range(from, (to < from ? to + days.length : to) + 1).map((day) => day % days.length);
}

/** The days of a list such as `Mon-Wed; Fri`; null if any is unknown. */
export function findAllDays(text: string, days: string[]): number[] | null {
  const found = splitDays(text).map((item) => findDays(item, days));
  return found.length > 0 && found.every((each) => each !== null) ? found.flat() : null;
}
