import { counted } from '@shared/model/names';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placement } from '@shared/model/timetable';
import { slotName } from '@shared/model/week';

/** "Tue period 3, 2 periods, Lab 1, locked". */
export function whereabouts(
  index: SchoolIndex,
  lesson: LessonEntry,
  placement: Placement | undefined,
): string {
  const roomId = placement?.roomId ?? null;
  return [
    placement ? slotName(index.school.week, placement.day, placement.period) : 'Not placed',
    lesson.length > 1 && counted(lesson.length, 'period'),
    roomId !== null && index.rooms.get(roomId)?.name,
    placement?.locked && 'locked',
  ]
    .filter(Boolean)
    .join(', ');
}
