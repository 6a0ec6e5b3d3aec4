import type { Id } from '../model/basics';
import { remember } from '../model/remember';
import type { Room } from '../model/school';
import type { LessonEntry, Person } from '../model/school-index';
import { closedRooms, type Start } from '../rules/free-rooms';
import type { PlacedLesson, TimetableView } from '../rules/timetable-view';

/** Lessons that are in the way, each with the people and rooms that it takes. */
export type Obstacles = Map<PlacedLesson, (Person | Room)[]>;

export function overlap(a: Start, aLength: number, b: Start, bLength: number): boolean {
  return a.day === b.day && a.period < b.period + bLength && b.period < a.period + aLength;
}

/** The other lessons that would share a person, or one of these rooms, with a lesson started here. */
export function obstaclesAt(
  view: TimetableView,
  lesson: LessonEntry,
  start: Start,
  roomIds: Id[],
): Obstacles {
  const found: Obstacles = new Map();
  function meet(user: Person | Room, other: PlacedLesson): void {
    if (other.id !== lesson.id && overlap(start, lesson.length, other, other.length))
      remember(found, other, () => []).push(user);
  }
  for (const person of lesson.people)
    for (const other of view.weekOf(person)[start.day].lessons) meet(person, other);
  for (const room of roomIds.flatMap((id) => view.index.rooms.get(id) ?? [])) {
    // A combined room may hold several lessons at once, each in real rooms of its own.
    if (room.parts.length === 0) for (const other of view.lessonsIn(room.id)) meet(room, other);
  }
  return found;
}

/** Whether a must closes the room at any time during a lesson started here. */
export function isRoomClosed(
  { index }: TimetableView,
  roomId: Id,
  { day, period }: Start,
  length: number,
): boolean {
  const closed = closedRooms(index).get(roomId);
  for (let at = period; closed && at < period + length; at++)
    if (closed.has(index.slot(day, at))) return true;
  return false;
}
