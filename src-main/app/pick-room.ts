import type { Id } from '@shared/model/basics';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { occupiedRoomIds, type Placement, type Placements } from '@shared/model/timetable';
import { RoomChoices } from '@shared/rules/room-choices';

type Rooms = Pick<Placement, 'roomId' | 'partIds'>;
type Start = Pick<Placement, 'day' | 'period'>;

/** The rooms that other lessons take, or that a must closes, while the lesson would run. */
function takenRooms(
  index: SchoolIndex,
  placements: Placements,
  lesson: LessonEntry,
  start: Start,
): Set<Id> {
  const overlaps = (day: number, period: number, length: number): boolean =>
    day === start.day && period < start.period + lesson.length && start.period < period + length;
  const taken = new Set<Id>();
  for (const other of index.lessons.values()) {
    const placement = placements[other.id];
    if (other === lesson || !placement || !overlaps(placement.day, placement.period, other.length))
      continue;
    for (const id of occupiedRoomIds(placement)) taken.add(id);
  }
  for (const rule of index.school.rules) {
    if (rule.kind !== 'unavailable' || rule.who.of !== 'rooms' || !rule.active || !rule.must)
      continue;
    if (!rule.slots.some(([day, period]) => overlaps(day, period, 1))) continue;
    for (const { id } of index.selectRooms(rule.who)) taken.add(id);
  }
  return taken;
}

/** A different room for each part, by augmenting paths; null if there is no such choice. */
function oneOfEach(parts: Id[][]): Id[] | null {
  const chosen: Id[] = [];
  function assign(part: number, tried: Set<Id>): boolean {
    for (const id of parts[part]) {
      if (tried.has(id)) continue;
      tried.add(id);
      const holder = chosen.indexOf(id);
      if (holder >= 0 && !assign(holder, tried)) continue;
      chosen[part] = id;
      return true;
    }
    return false;
  }
  return parts.every((_, part) => assign(part, new Set())) ? chosen : null;
}

/** The lesson's own room if it is free there, else the best free suitable one, else one that clashes. */
export function pickRoom(
  index: SchoolIndex,
  placements: Placements,
  lesson: LessonEntry,
  start: Start,
): Rooms {
  const current = placements[lesson.id];
  const suitable = new RoomChoices(index).suitable(lesson).map(({ roomId }) => roomId);
  const candidates = current && current.roomId !== null ? [current.roomId, ...suitable] : suitable;

  function firstAvoiding(taken: Set<Id>): Rooms | undefined {
    for (const roomId of candidates) {
      if (roomId === null) return { roomId, partIds: [] };
      if (taken.has(roomId)) continue;
      const parts = (index.rooms.get(roomId)?.parts ?? []).map((ids, part) => {
        const isOwn = (id: Id): number => Number(id === current?.partIds[part]);
        return ids.filter((id) => !taken.has(id)).sort((a, b) => isOwn(b) - isOwn(a));
      });
      const partIds = oneOfEach(parts);
      if (partIds) return { roomId, partIds };
    }
    return undefined;
  }

  return (
    firstAvoiding(takenRooms(index, placements, lesson, start)) ??
    firstAvoiding(new Set()) ?? { roomId: null, partIds: [] }
  );
}
