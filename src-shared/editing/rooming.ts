import type { Id } from '../model/basics';
import type { LessonEntry } from '../model/school-index';
import { occupiedRoomIds, type Placement } from '../model/timetable';
import { firstFree, roomsToTry, type Rooms, type Start } from '../rules/free-rooms';
import type { TimetableView } from '../rules/timetable-view';
import { isRoomClosed, overlap } from './obstacles';

/** Where a lesson is to start. It takes `roomId` if one is given, free or not. */
export interface Aim extends Start {
  roomId?: Id | null;
}

export type Arrangement = Map<LessonEntry, Placement>;

/**
 * Gives rooms to lessons that move at once. Each keeps its own room if that is free, else takes the
 * best free suitable one, else one that clashes.
 */
export function giveRooms(view: TimetableView, aims: Map<LessonEntry, Aim>): Arrangement {
  const { index } = view;
  const moving = new Set([...aims.keys()].map(({ id }) => id));
  const given: Arrangement = new Map();

  function isFree(roomId: Id, start: Start, length: number): boolean {
    if (isRoomClosed(view, roomId, start, length)) return false;
    if (index.rooms.get(roomId)?.parts.length) return true;
    for (const other of view.lessonsIn(roomId))
      if (overlap(start, length, other, other.length) && !moving.has(other.id)) return false;
    for (const [other, to] of given) {
      if (overlap(start, length, to, other.length) && occupiedRoomIds(to).includes(roomId))
        return false;
    }
    return true;
  }

  // Those that can have their first choice go first, so that no other takes it from them.
  for (const firstChoiceOnly of [true, false]) {
    for (const [lesson, aim] of aims) {
      if (given.has(lesson)) continue;
      const current = view.placed.get(lesson.id)?.placement;
      const all = aim.roomId === undefined ? roomsToTry(index, lesson, current) : [aim.roomId];
      const candidates = firstChoiceOnly ? all.slice(0, 1) : all;
      let rooms: Rooms | null = firstFree(index, candidates, current, (id) =>
        isFree(id, aim, lesson.length),
      );
      if (!firstChoiceOnly)
        rooms ??= firstFree(index, all, current, () => true) ?? { roomId: null, partIds: [] };
      if (rooms) given.set(lesson, { day: aim.day, period: aim.period, ...rooms, locked: false });
    }
  }
  return given;
}
