import type { Person, SchoolIndex } from '../model/school-index';
import type { Placements } from '../model/timetable';
import { checkRule } from '../rules/catalogue';
import { evaluate } from '../rules/evaluate';
import { TimetableView } from '../rules/timetable-view';
import { findClasses } from '../views/classes';

/** A figure for one teacher, group or room. */
export interface Reading {
  name: string;
  value: number;
}

/** A reading for each of those who have lessons, in the school's order. */
interface WeekReadings {
  /** In the week. For a group, those of its students who have most. */
  gaps: Reading[];
  /** Days with no lesson. For a group, none for any of its students. */
  freeDays: Reading[];
}

/** What a timetable comes to. Those of one school list the same people and rooms in one order. */
export interface Profile {
  unplaced: number;
  /** Not counting the unplaced lessons. */
  brokenMusts: number;
  missedWishes: number;
  cost: number;
  teachers: WeekReadings;
  groups: WeekReadings;
  /** For each real room, the percentage of the week's teaching periods in which it is taken. */
  roomUse: Reading[];
}

/** Asks the rule on gaps, so that a gap here is what it is in the problem list. */
function gapsByPerson(view: TimetableView, of: 'teachers' | 'groups'): Map<unknown, number> {
  const who = { of, except: true, ids: [] };
  const strength = { id: 0, must: true, weight: 1, active: true };
  const breaches = checkRule({ kind: 'gaps', ...strength, who, per: 'week', limit: 0 }, view);
  return new Map([...breaches].map(({ person, amount }) => [person, amount]));
}

function weekReadings(
  view: TimetableView,
  of: 'teachers' | 'groups',
  everyone: { name: string; people: Person[] }[],
): WeekReadings {
  const gaps = gapsByPerson(view, of);
  const isFree = (people: Person[], day: number): boolean =>
    people.every((person) => view.weekOf(person)[day].lessons.length === 0);
  return {
    gaps: everyone.map(({ name, people }) => ({
      name,
      value: people.reduce((most, person) => Math.max(most, gaps.get(person) ?? 0), 0),
    })),
    freeDays: everyone.map(({ name, people }) => ({
      name,
      value: view.index.school.week.days.filter((_, day) => isFree(people, day)).length,
    })),
  };
}

function roomUse(view: TimetableView): Reading[] {
  const { days, periods, breaks, school } = view.index;
  const teachingPeriods = Math.max(1, days * periods - breaks.size);
  return school.rooms
    .filter(({ parts }) => parts.length === 0)
    .map(({ id, name }) => {
      const taken = [...view.bySlot(view.lessonsIn(id)).keys()].filter((at) => !breaks.has(at));
      return { name, value: Math.ceil((100 * taken.length) / teachingPeriods) };
    });
}

export function profileOf(index: SchoolIndex, placements: Placements): Profile {
  const view = new TimetableView(index, placements);
  const { brokenMusts, missedWishes, cost } = evaluate(index, placements);
  const unplaced = index.lessons.size - view.placed.size;
  const teachers = index.people
    .filter(({ teacherId, lessons }) => teacherId !== null && lessons.length > 0)
    .map((person) => ({ name: person.name, people: [person] }));
  const classes = findClasses(index);
  const groups = index.school.groups
    .filter(({ id }) => classes.has(id))
    .map(({ id, name }) => ({ name, people: index.unitsOf(id) }));
  return {
    unplaced,
    brokenMusts: brokenMusts.length - unplaced,
    missedWishes: missedWishes.length,
    cost,
    teachers: weekReadings(view, 'teachers', teachers),
    groups: weekReadings(view, 'groups', groups),
    roomUse: roomUse(view),
  };
}
