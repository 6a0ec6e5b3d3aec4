import type { Move } from '../../calls/lessons';
import { courseName, namesOf } from '../../model/names';
import type { SchoolIndex } from '../../model/school-index';
import { occupiedRoomIds, type Placement, type Placements } from '../../model/timetable';
import { periodName, slotName } from '../../model/week';

/** The real rooms of a placement, such as "Lab 1+Lab 2". Empty if it has none. */
export function roomNames(index: SchoolIndex, place: Omit<Placement, 'locked'>): string {
  return namesOf(occupiedRoomIds({ ...place, locked: false }), index.rooms).join('+');
}

/** A move as a sentence in two parts: the lesson, and what it does. */
export function describeMove(
  index: SchoolIndex,
  placements: Placements,
  move: Move,
): { lesson: string; change: string } {
  const { week } = index.school;
  const entry = index.lessons.get(move.lessonId);
  const lesson = entry ? courseName(entry.course, index) : 'A lesson';
  const from = placements[move.lessonId];
  const [to, room] = [slotName(week, move.day, move.period), roomNames(index, move)];
  if (!from) return { lesson, change: `goes to ${to}${room && `, in ${room}`}` };

  const oldRoom = roomNames(index, from);
  if (from.day === move.day && from.period === move.period)
    return {
      lesson,
      change: `stays on ${to}, in ${room || 'no room'} instead of ${oldRoom || 'no room'}`,
    };
  const target = from.day === move.day ? periodName(week, move.period) : to;
  const newRoom = room === oldRoom ? '' : `, in ${room || 'no room'}`;
  return {
    lesson,
    change: `moves from ${slotName(week, from.day, from.period)} to ${target}${newRoom}`,
  };
}
