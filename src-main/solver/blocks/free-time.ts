import type { Id } from '@shared/model/basics';
import { counted } from '@shared/model/names';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';

/** The most periods that someone can have in a week without breaking a must. */
interface WeeklyLimit {
  periods: number;
  /** The musts that make it lower than the person's free periods, as phrases. */
  musts: string[];
}

interface Limits {
  perDay: number;
  inARow: number;
  days: number;
  perWeek: number;
}

export function periodsIn(lessons: LessonEntry[]): number {
  return lessons.reduce((periods, { length }) => periods + length, 0);
}

/** For each day, the lengths of its runs of periods that are not closed. */
export function openStretches(index: SchoolIndex, closed: Set<number>): number[][] {
  return index.school.week.days.map((_, day) => {
    const stretches = [0];
    for (let period = 0; period < index.periods; period++) {
      if (closed.has(index.slot(day, period))) stretches.push(0);
      else stretches[stretches.length - 1]++;
    }
    return stretches;
  });
}

/** By room id, the slot numbers of breaks and of times when a must closes the room. */
export function closedRoomSlots(index: SchoolIndex): Map<Id, Set<number>> {
  const closed = new Map(index.school.rooms.map(({ id }) => [id, index.breaks]));
  for (const rule of index.school.rules) {
    if (rule.kind !== 'unavailable' || !rule.active || !rule.must || rule.who.of !== 'rooms')
      continue;
    const slots = index.slotSet(rule.slots);
    for (const { id } of index.selectRooms(rule.who))
      closed.set(id, slots.union(closed.get(id) ?? index.breaks));
  }
  return closed;
}

const NO_LIMITS: Limits = { perDay: Infinity, inARow: Infinity, days: Infinity, perWeek: Infinity };

function mustLimits(index: SchoolIndex): Map<Person, Limits> {
  const found = new Map<Person, Limits>();
  for (const rule of index.school.rules) {
    if (!rule.active || !rule.must) continue;
    let limited: keyof Limits;
    if (rule.kind === 'maxPerWeek') limited = 'perWeek';
    else if (rule.kind === 'maxPerDay' && rule.tag === undefined) limited = 'perDay';
    else if (rule.kind === 'maxInARow' && rule.tag === undefined) limited = 'inARow';
    else if (rule.kind === 'daysPerWeek' && rule.bound === 'atMost' && !rule.within)
      limited = 'days';
    else continue;
    for (const person of index.selectPeople(rule.who)) {
      const limits = found.get(person) ?? NO_LIMITS;
      found.set(person, { ...limits, [limited]: Math.min(limits[limited], rule.limit) });
    }
  }
  return found;
}

function mostPeriods(week: number[][], { perDay, inARow, days, perWeek }: Limits): number {
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  const usable = (stretch: number): number => stretch - Math.floor(stretch / (inARow + 1));
  const byDay = week.map((stretches) => Math.min(perDay, total(stretches.map(usable))));
  return Math.min(perWeek, total(byDay.sort((a, b) => b - a).slice(0, days)));
}

function weeklyLimit(week: number[][], given: Limits): WeeklyLimit {
  const periods = mostPeriods(week, given);
  const phrases: [keyof Limits, string][] = [
    ['inARow', `${counted(given.inARow, 'period')} in a row`],
    ['days', `${counted(given.days, 'day')} a week`],
    ['perDay', `${counted(given.perDay, 'period')} a day`],
    ['perWeek', `${counted(given.perWeek, 'period')} a week`],
  ];
  // A limit is named only if the figure would be higher without it.
  let needed = given;
  const musts: string[] = [];
  for (const [limit, phrase] of phrases) {
    if (given[limit] === Infinity) continue;
    const without = { ...needed, [limit]: Infinity };
    if (mostPeriods(week, without) === periods) needed = without;
    else musts.push(`at most ${phrase}`);
  }
  return { periods, musts };
}

/** Gives any person's limit. It is an upper bound: no valid timetable exceeds it. */
export function weeklyLimits(index: SchoolIndex): (person: Person) => WeeklyLimit {
  const limits = mustLimits(index);
  const known = new Map<string, WeeklyLimit>();
  return (person) => {
    const given = limits.get(person) ?? NO_LIMITS;
    const key = `${Object.values(given).join()} ${[...person.closed].join()}`;
    const limit = known.get(key) ?? weeklyLimit(openStretches(index, person.closed), given);
    known.set(key, limit);
    return limit;
  };
}
