import type { Id } from '@shared/model/basics';
import { listed } from '@shared/model/names';
import type { Room } from '@shared/model/school';
import type { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, only } from '@shared/model/selection';
import type { Week } from '@shared/model/week';
import type { RuleBody } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';
import { idsOf, type CourseDraft, type Draft } from './draft';

export const ROOM_WEIGHTS = { preferredRoom: 2, homeRoom: 1, departmentRooms: 1 };
export const ORDINARY_TYPE = /^(class ?room|general|ordinary|standard)s?$/i;

export function periodsOf(courses: CourseDraft[]): number {
  return sum(courses.flatMap(({ course }) => course.lessons.map(({ length }) => length)));
}

/** The courses that name the same rooms in a column, so that they can share one rule. */
export function byRooms(
  draft: Draft,
  field: 'roomIds' | 'preferredRoomIds',
): { roomIds: Id[]; courses: CourseDraft[] }[] {
  const asking = draft.courses.filter((course) => course[field].length > 0);
  const sets = Map.groupBy(asking, (course) => course[field].toSorted((a, b) => a - b).join());
  return [...sets.values()].map((courses) => ({ roomIds: courses[0][field], courses }));
}

function roomsRule({ roomIds, courses }: { roomIds: Id[]; courses: CourseDraft[] }): RuleBody {
  return {
    kind: 'rooms',
    lessons: { by: 'courses', ids: courses.map(({ course }) => course.id) },
    roomIds,
  };
}

/** The rooms for lessons that ask for none. Empty if the school listed only its specialist rooms. */
function findOrdinaryRooms(draft: Draft, index: SchoolIndex, week: Week): Room[] {
  const all = draft.rooms.items;
  const askedIds = new Set(draft.courses.flatMap(({ roomIds }) => roomIds));
  const homeIds = new Set([...draft.homeRoomIds.values()].flat());
  const ordinary = all.filter(
    ({ id, type }) => !askedIds.has(id) || homeIds.has(id) || ORDINARY_TYPE.test(type),
  );
  const total = periodsOf(draft.courses);
  const unhoused = draft.courses.filter(({ roomIds }) => roomIds.length === 0);
  const slots = week.days.length * week.periods.length - week.breaks.length;
  const allSuffice = all.length * slots >= total;
  // Where most lessons name a room, being named does not make a room specialist.
  if (ordinary.length === 0) return allSuffice && periodsOf(unhoused) * 2 <= total ? all : [];
  if (ordinary.length * slots < periodsOf(unhoused)) {
    if (allSuffice) return all;
    // A second lab that no course names is still a lab, and no place for the whole school.
    const askedTypes = new Set(
      all.filter((room) => !ordinary.includes(room)).map(({ type }) => type),
    );
    if (ordinary.every(({ type }) => type && askedTypes.has(type))) return [];
  }
  // A lesson too large for every ordinary room needs the hall, even if another course names it.
  const seats = ({ capacity }: Room): number => capacity ?? Number.MAX_SAFE_INTEGER;
  const largest = Math.max(...ordinary.map(seats));
  const halls = unhoused.flatMap(({ course }) => {
    const { size } = index.lessonsOf(course.id)[0];
    const fitting =
      size > largest ? all.filter((room) => room.capacity && seats(room) >= size) : [];
    return fitting.sort((a, b) => seats(a) - seats(b)).slice(0, 1);
  });
  return [...new Set([...ordinary, ...halls])];
}

function requireRooms(draft: Draft, index: SchoolIndex, week: Week): void {
  const { rooms, rules, report } = draft;
  const allHoused = draft.courses.every(({ roomIds }) => roomIds.length > 0);
  const ordinary = rooms.listedAt.size > 0 ? findOrdinaryRooms(draft, index, week) : [];
  if (ordinary.length > 0) {
    rules.must({ kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: idsOf(ordinary) });
    if (allHoused || ordinary.length === rooms.items.length) return;
    const kept = rooms.items.filter((room) => !ordinary.includes(room)).map(({ name }) => name);
    report.note(
      `Kept for the courses that ask for them: ${listed(kept)}. Other lessons share the remaining rooms.`,
    );
  } else if (rooms.items.length === 0) {
    report.note('No rooms are listed, so lessons are timetabled without rooms.');
  } else if (!allHoused) {
    report.note(
      'Lessons that are given no room are timetabled without one. To house them all, list the classrooms in a Rooms table.',
    );
  }
}

export function addRoomRules(draft: Draft, index: SchoolIndex, week: Week): void {
  const { rules, rooms, courses } = draft;
  for (const set of byRooms(draft, 'roomIds')) rules.must(roomsRule(set));
  requireRooms(draft, index, week);
  if (rooms.items.some(({ capacity }) => capacity !== null))
    rules.must({ kind: 'capacity', lessons: ALL_LESSONS });
  for (const set of byRooms(draft, 'preferredRoomIds'))
    rules.wish(ROOM_WEIGHTS.preferredRoom, roomsRule(set));
  for (const [groupId, roomIds] of draft.homeRoomIds) {
    rules.wish(ROOM_WEIGHTS.homeRoom, { kind: 'homeRoom', who: only('groups', groupId), roomIds });
  }
  const departments = new Set(rooms.items.map(({ department }) => department).filter(Boolean));
  if (courses.some(({ course }) => departments.has(course.department))) {
    rules.wish(ROOM_WEIGHTS.departmentRooms, { kind: 'departmentRooms', lessons: ALL_LESSONS });
  }
}
