import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { seatsFor } from '@shared/rules/kinds/capacity';
import { departmentsWithRooms } from '@shared/rules/kinds/department-rooms';
import { roomsGiven } from '@shared/rules/kinds/ordinary-rooms';
import type { Demand } from './demands';

const departmentsByIndex = new WeakMap<SchoolIndex, Set<string>>();
const setsByList = new WeakMap<Id[], Set<Id>>();

/** The rooms that a demand confines a lesson to; null if it lets it have any, or none. */
function confinement({ part }: Demand, lesson: LessonEntry, index: SchoolIndex): Id[] | null {
  const { rooms } = index.school;
  switch (part.kind) {
    case 'rooms':
      return part.roomIds;
    case 'homeRoom':
      return index.askedRooms.has(lesson.id) ? rooms.map(({ id }) => id) : part.roomIds;
    case 'ordinaryRooms': {
      const given = roomsGiven(index).get(lesson.id);
      return given ? [...new Set([...part.roomIds, ...given])] : part.roomIds;
    }
    case 'departmentRooms': {
      const { department } = lesson.course;
      const known = remember(departmentsByIndex, index, () => departmentsWithRooms(index));
      if (!known.has(department)) return null;
      return rooms.filter((room) => room.department === department).map(({ id }) => id);
    }
    case 'lock':
      return part.placement.roomId === null ? null : [part.placement.roomId];
    default:
      return null;
  }
}

export function isAboutRooms(demand: Demand, lesson: LessonEntry, index: SchoolIndex): boolean {
  return demand.part.kind === 'capacity' || confinement(demand, lesson, index) !== null;
}

/** The rooms that a lesson can have under these demands on it; null if it needs none. */
export function roomsUnder(
  demands: Demand[],
  lesson: LessonEntry,
  index: SchoolIndex,
): Id[] | null {
  const [first, ...others] = demands
    .map((demand) => confinement(demand, lesson, index))
    .filter((ids) => ids !== null);
  if (!first) return null;
  const sets = others.map((ids) => remember(setsByList, ids, () => new Set(ids)));
  const allowed = sets.length > 0 ? first.filter((id) => sets.every((set) => set.has(id))) : first;
  return demands.some(({ part }) => part.kind === 'capacity')
    ? allowed.filter((roomId) => seatsFor({ roomId }, index) >= lesson.size)
    : allowed;
}

/** Sorted sets of real rooms: a lesson that may have these rooms takes a room of its own from each set. */
export function roomNeeds(allowed: Id[] | null, index: SchoolIndex): Id[][] {
  const ways: Id[][][] = [];
  for (const id of allowed ?? []) {
    const parts = index.rooms.get(id)?.parts ?? [];
    if (parts.some((part) => part.some((each) => index.rooms.get(each)?.parts.length !== 0)))
      return [];
    ways.push(parts.length > 0 ? parts : [[id]]);
  }
  const needs = ways.length <= 1 ? (ways.at(0) ?? []) : [ways.flat(2)];
  return needs.map((ids) => [...new Set(ids)].sort((a, b) => a - b));
}
