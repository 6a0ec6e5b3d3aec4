import type { Id } from '@shared/model/basics';
import { counted, courseName, listed, namesOf } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import { seatsFor } from '@shared/rules/kinds/capacity';
import { RoomChoices, type RoomChoice } from '@shared/rules/room-choices';
import { closedRoomSlots, openStretches, periodsIn, weeklyLimits } from './free-time';

/** Sentences that each prove that no valid timetable exists. An empty list proves nothing. */
export function findImpossibilities(index: SchoolIndex): string[] {
  return [
    ...new Set([
      ...overloadedPeople(index),
      ...coursesWithoutTime(index),
      ...lessonsWithoutRoom(index),
      ...overbookedRooms(index),
    ]),
  ];
}

function* overloadedPeople(index: SchoolIndex): Generator<string> {
  const limitOf = weeklyLimits(index);
  // A year can have hundreds of units with one fault, which make one sentence.
  const unitsByFault = new Map<string, string[]>();
  for (const person of index.people) {
    const needed = periodsIn(person.lessons);
    const { periods, musts } = limitOf(person);
    if (needed <= periods) continue;
    const free = index.days * index.periods - person.closed.size;
    const reason =
      needed > free
        ? `only ${counted(free, 'free period')} in the week`
        : `can have only ${periods} with ${listed(musts)}`;
    const fault = `${counted(needed, 'period')} of lessons but ${reason}.`;
    if (person.teacherId !== null) yield `${person.name} has ${fault}`;
    else if (unitsByFault.has(fault)) unitsByFault.get(fault)?.push(person.name);
    else unitsByFault.set(fault, [person.name]);
  }
  for (const [fault, names] of unitsByFault)
    yield `${listed(names)} ${names.length > 1 ? 'each have' : 'has'} ${fault}`;
}

function* coursesWithoutTime(index: SchoolIndex): Generator<string> {
  const longestOpen = (closed: Set<number>): number =>
    Math.max(...openStretches(index, closed).flat());
  const longestStretch = longestOpen(index.breaks);
  const slots = index.days * index.periods;
  for (const course of index.school.courses) {
    const lessons = index.lessonsOf(course.id);
    if (lessons.length === 0) continue;
    const longest = lessons.reduce((most, { length }) => Math.max(most, length), 0);
    const tooLong = (): string =>
      `${courseName(course, index)} has a lesson of ${counted(longest, 'period')}, but`;
    if (longest > longestStretch) {
      yield `${tooLong()} no day has more than ${longestStretch} in a row.`;
      continue;
    }
    const absences = new Set(lessons[0].people.map(({ closed }) => closed));
    absences.delete(index.breaks);
    if (absences.size === 0) continue;
    const closed = new Set<number>();
    for (const absence of absences) for (const slot of absence) closed.add(slot);
    const [needed, shared] = [periodsIn(lessons), slots - closed.size];
    const who = 'its teachers and students are all free';
    if (needed > shared) {
      // One person without the time has a sentence already.
      if ([...absences].every(({ size }) => needed <= slots - size))
        yield `${courseName(course, index)} has ${counted(needed, 'period')}, but ${who} in only ${shared}.`;
    } else if (longest > 1 && longest > longestOpen(closed)) {
      yield `${tooLong()} ${who} for at most ${longestOpen(closed)} in a row.`;
    }
  }
}

function* lessonsWithoutRoom(index: SchoolIndex): Generator<string> {
  const rooms = RoomChoices.of(index);
  for (const lesson of index.lessons.values()) {
    if (rooms.suitable(lesson)[0].broken === 0) continue;
    const name = courseName(lesson.course, index);
    const allowed = rooms.suitable({ ...lesson, size: 0 }).filter(({ broken }) => broken === 0);
    if (allowed.length === 0) {
      yield `No room meets all the musts about the rooms of ${name}.`;
    } else {
      const seats = Math.max(...allowed.map((choice) => seatsFor(choice, index)));
      yield `${name} has ${counted(lesson.size, 'student')}, but the largest room that it may use seats ${seats}.`;
    }
  }
}

/** Sets of real rooms: a lesson with these choices takes a room of its own from each. */
function roomNeeds(choices: readonly RoomChoice[], index: SchoolIndex): Id[][] {
  const ways: Id[][][] = [];
  for (const { roomId, broken } of choices) {
    const room = roomId === null ? undefined : index.rooms.get(roomId);
    if (!room || broken > 0) return [];
    if (room.parts.flat().some((id) => index.rooms.get(id)?.parts.length !== 0)) return [];
    ways.push(room.parts.length > 0 ? room.parts : [[room.id]]);
  }
  const needs = ways.length === 1 ? ways[0] : [ways.flat(2)];
  return needs.map((ids) => [...new Set(ids)].sort((a, b) => a - b));
}

/** Lessons confined to some rooms must fit in them. For all rooms, this is the thesis's condition 1. */
function* overbookedRooms(index: SchoolIndex): Generator<string> {
  const demands = new Map<string, { ids: Set<Id>; periods: number }>();
  const alike = Map.groupBy(index.lessons.values(), (lesson) =>
    RoomChoices.of(index).suitable(lesson),
  );
  for (const [choices, lessons] of alike) {
    for (const ids of roomNeeds(choices, index)) {
      const demand = demands.get(ids.join()) ?? { ids: new Set(ids), periods: 0 };
      demand.periods += periodsIn(lessons);
      demands.set(ids.join(), demand);
    }
  }

  const closed = closedRoomSlots(index);
  const confined = [...demands.values()];
  const total = confined.reduce((sum, { periods }) => sum + periods, 0);
  const sets = confined.map(({ ids }) => ids).sort((a, b) => a.size - b.size);
  sets.push(new Set(sets.flatMap((ids) => [...ids])));
  const overbooked: Set<Id>[] = [];
  for (const rooms of sets) {
    let free = 0;
    for (const id of rooms) free += index.days * index.periods - (closed.get(id)?.size ?? 0);
    if (total <= free || overbooked.some((smaller) => smaller.isSubsetOf(rooms))) continue;
    const needed = confined.reduce(
      (sum, { ids, periods }) => (ids.isSubsetOf(rooms) ? sum + periods : sum),
      0,
    );
    if (needed <= free) continue;
    overbooked.push(rooms);
    const names = listed(namesOf([...rooms], index.rooms), 'or') || 'a part with no rooms';
    const has = rooms.size > 1 ? `these ${rooms.size} rooms have` : 'it has';
    yield `Lessons that must be in ${names} take ${counted(needed, 'period')}, but ${has} only ${free} free.`;
  }
}
