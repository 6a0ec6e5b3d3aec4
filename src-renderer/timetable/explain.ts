import type { Move } from '@shared/calls/lessons';
import type { Drop } from '@shared/editing/drops';
import { counted, courseName, listed } from '@shared/model/names';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { slotName } from '@shared/model/week';
import { formatNumber } from '../components/format';

const MOST_REASONS = 2;

/** What a drop does besides moving the lesson, and then why it is worse or clashes. */
export function explain(
  drop: Drop,
  lesson: LessonEntry,
  index: SchoolIndex,
  placements: Placements,
): string[] {
  const { moves, swapped, reasons, cost, noSwap } = drop;
  const moveOf = ({ id }: LessonEntry): Move | undefined =>
    moves?.find(({ lessonId }) => lessonId === id);
  const lines = reasons.slice(0, MOST_REASONS);
  if (reasons.length > MOST_REASONS)
    lines.push(`And ${counted(reasons.length - MOST_REASONS, 'more reason')}`);
  if (noSwap && !reasons.includes(noSwap)) lines.push(`A swap would clash too: ${noSwap}`);

  const back = swapped.length > 0 && moveOf(swapped[0]);
  if (
    back &&
    swapped.every(({ course, length }) => course === lesson.course && length === lesson.length)
  ) {
    lines.unshift('It trades places with another lesson of its own course');
  } else if (back) {
    const names = listed([...new Set(swapped.map(({ course }) => courseName(course, index)))]);
    const where = slotName(index.school.week, back.day, back.period);
    lines.unshift(`${names} ${swapped.length > 1 ? 'go' : 'goes'} to ${where}`);
  }
  const roomId = moveOf(lesson)?.roomId;
  if (roomId !== undefined && roomId !== (placements[lesson.id]?.roomId ?? null))
    lines.push(
      roomId === null ? 'It will have no room' : `It takes ${index.rooms.get(roomId)?.name}`,
    );
  if (cost !== 0)
    lines.push(`The cost ${cost > 0 ? 'rises' : 'falls'} by ${formatNumber(Math.abs(cost))}`);
  if (lines.length > 0) return lines;
  return [moves?.length === 0 ? 'It is here now' : 'It fits here'];
}
