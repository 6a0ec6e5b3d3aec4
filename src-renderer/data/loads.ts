import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Person, SchoolIndex } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import { occupiedRoomIds, type Placements } from '@shared/model/timetable';
import { sum } from '@shared/rules/rule-kind';
import type { GridName } from '@shared/tables/grids';
import { limitColumn, rulesByOwner } from '@shared/tables/rule-columns';

/** In periods a week. */
export interface Load {
  used: number;
  available: number;
}

export type LoadOf = (id: Id) => Load;

export function fullness({ used, available }: Load): number {
  return used / Math.max(available, 0.5);
}

function personLoad(index: SchoolIndex, person: Person | undefined): Load {
  const used = sum(person?.lessons.map(({ length }) => length) ?? []);
  return { used, available: index.days * index.periods - (person?.closed ?? index.breaks).size };
}

/** Max per day and Max per week count, as well as the times when the teacher is away. */
function teacherLoads(index: SchoolIndex): LoadOf {
  const [daily, weekly] = (['maxPerDay', 'maxPerWeek'] as const).map((kind) => {
    const owned = rulesByOwner(index.school.rules, limitColumn(kind));
    return (id: Id): number[] => owned.get(id)?.map(({ limit }) => limit) ?? [];
  });
  return (id) => {
    const [person] = index.selectPeople(only('teachers', id));
    const days = index.school.week.days.map((_, day) =>
      Math.min(person ? index.openPeriods(person, day).length : 0, ...daily(id)),
    );
    return { ...personLoad(index, person), available: Math.min(sum(days), ...weekly(id)) };
  };
}

/** That of the group's busiest students. */
function groupLoads(index: SchoolIndex): LoadOf {
  const loads = new Map<Person, Load>();
  return (id) =>
    index
      .unitsOf(id)
      .map((unit) => remember(loads, unit, () => personLoad(index, unit)))
      .reduce<Load | null>(
        (most, load) => (most && fullness(most) >= fullness(load) ? most : load),
        null,
      ) ?? personLoad(index, undefined);
}

/** The lessons that must be in the room, and the others that the timetable has there. */
function roomLoads(index: SchoolIndex, placements: Placements): LoadOf {
  const used = new Map<Id, number>();
  for (const { id, length } of index.lessons.values()) {
    const asked = new Set(index.boundToRooms.has(id) ? index.askedRooms.get(id) : []);
    const placement = placements[id];
    const taken = placement ? [placement.roomId ?? [], occupiedRoomIds(placement)].flat() : [];
    const isBound = asked.size === 1 && asked.isDisjointFrom(new Set(taken));
    for (const roomId of isBound ? asked : new Set(taken))
      used.set(roomId, (used.get(roomId) ?? 0) + length);
  }
  const closures = index.school.rules
    .filter((rule) => rule.kind === 'unavailable')
    .filter(({ active, must, who }) => active && must && who.of === 'rooms');
  return (id) => {
    const own = closures.filter(({ who }) => who.ids.includes(id) !== who.except);
    const closed = index.slotSet(own.flatMap(({ slots }) => slots)).union(index.breaks);
    return { used: used.get(id) ?? 0, available: index.days * index.periods - closed.size };
  };
}

function studentLoads(index: SchoolIndex): LoadOf {
  const students = new Map(index.people.map((person) => [person.studentId, person]));
  return (id) => personLoad(index, students.get(id));
}

const LOADS: Partial<Record<GridName, (index: SchoolIndex, placements: Placements) => LoadOf>> = {
  Teachers: teacherLoads,
  Groups: groupLoads,
  Rooms: roomLoads,
  Enrolments: studentLoads,
};

/** Null for a grid whose rows have no week of their own. */
export function loadsOf(grid: GridName, index: SchoolIndex, placements: Placements): LoadOf | null {
  return LOADS[grid]?.(index, placements) ?? null;
}
