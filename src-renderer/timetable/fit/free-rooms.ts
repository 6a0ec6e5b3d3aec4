import type { Id } from '@shared/model/basics';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { occupiedRoomIds, type Placement, type Placements } from '@shared/model/timetable';
import { RoomChoices } from '@shared/rules/room-choices';
import { range } from '@shared/rules/rule-kind';

type Rooms = Pick<Placement, 'roomId' | 'partIds'>;

/** By slot number, the rooms that other lessons take or that a must closes. */
function takenRooms(index: SchoolIndex, placements: Placements, lesson: LessonEntry): Set<Id>[] {
  const taken = range(0, index.days * index.periods).map(() => new Set<Id>());
  for (const other of index.lessons.values()) {
    const placement = placements[other.id];
    if (!placement || other === lesson) continue;
    const end = Math.min(placement.period + other.length, index.periods);
    for (const period of range(placement.period, end)) {
      for (const id of occupiedRoomIds(placement))
        taken[index.slot(placement.day, period)]?.add(id);
    }
  }
  for (const rule of index.school.rules) {
    if (rule.kind !== 'unavailable' || rule.who.of !== 'rooms' || !rule.active || !rule.must)
      continue;
    const rooms = index.selectRooms(rule.who);
    for (const slot of index.slotSet(rule.slots)) for (const { id } of rooms) taken[slot].add(id);
  }
  return taken;
}

/** Foresees the room that `lesson/move` would give at a starting slot; null when none is free. */
export function freeRoomFinder(
  index: SchoolIndex,
  placements: Placements,
  lesson: LessonEntry,
): (slot: number) => Rooms | null {
  const taken = takenRooms(index, placements, lesson);
  const own = placements[lesson.id]?.roomId ?? null;
  const suitable = new RoomChoices(index).suitable(lesson).map(({ roomId }) => roomId);
  const candidates = own === null ? suitable : [own, ...suitable];

  return (slot) => {
    const during = taken.slice(slot, slot + lesson.length);
    const isFree = (id: Id): boolean => during.every((rooms) => !rooms.has(id));
    for (const roomId of candidates) {
      if (roomId === null) return { roomId, partIds: [] };
      const parts = index.rooms.get(roomId)?.parts ?? [];
      const partIds: Id[] = [];
      for (const choices of parts)
        partIds.push(...choices.filter((id) => isFree(id) && !partIds.includes(id)).slice(0, 1));
      if (isFree(roomId) && partIds.length === parts.length) return { roomId, partIds };
    }
    return null;
  };
}
