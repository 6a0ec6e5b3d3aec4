import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import type { Rule } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';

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

/** The upper limits that these musts put on one person's week. */
export function limitsOf(musts: Rule[]): Limits {
  const limits = { perDay: Infinity, inARow: Infinity, days: Infinity, perWeek: Infinity };
  const lower = (name: keyof Limits, to: number): number =>
    (limits[name] = Math.min(limits[name], to));
  for (const rule of musts) {
    if (rule.kind === 'maxPerWeek') lower('perWeek', rule.limit);
    else if (rule.kind === 'maxPerDay' && rule.tag === undefined) lower('perDay', rule.limit);
    else if (rule.kind === 'span') lower('perDay', rule.limit + Number(rule.oneLongerDay));
    else if (rule.kind === 'maxInARow' && rule.tag === undefined) lower('inARow', rule.limit);
    else if (rule.kind === 'daysPerWeek' && rule.bound === 'atMost' && !rule.within)
      lower('days', rule.limit);
  }
  return limits;
}

/** The most periods that each day can hold, the roomiest day first. */
export function mostByDay(index: SchoolIndex, closed: Set<number>, limits: Limits): number[] {
  const usable = (stretch: number): number => stretch - Math.floor(stretch / (limits.inARow + 1));
  return openStretches(index, closed)
    .map((stretches) => Math.min(limits.perDay, sum(stretches.map(usable))))
    .sort((a, b) => b - a);
}

/** An upper bound: no valid timetable gives the person more periods. */
export function mostPeriods(index: SchoolIndex, closed: Set<number>, limits: Limits): number {
  return Math.min(limits.perWeek, sum(mostByDay(index, closed, limits).slice(0, limits.days)));
}

/** Gives that bound for any teacher. */
export function weeklyLimits(index: SchoolIndex): (teacher: Person) => number {
  const musts = new Map<Person, Rule[]>();
  for (const rule of index.school.rules) {
    if (!rule.active || !rule.must || !('who' in rule) || rule.who.of !== 'teachers') continue;
    for (const teacher of index.selectPeople({ ...rule.who, of: 'teachers' }))
      remember(musts, teacher, () => []).push(rule);
  }
  return (teacher) => mostPeriods(index, teacher.closed, limitsOf(musts.get(teacher) ?? []));
}
