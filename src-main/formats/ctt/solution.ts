import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { range } from '@shared/rules/rule-kind';

/** Stands for the room of a lesson that has none, so that each line keeps its four values. */
const NO_ROOM = '-';

function oneWord(name: string): string {
  return name.trim().replace(/\s+/g, '_');
}

/** ITC-2007's solution format: `course room day period` for each period taught, counted from 0. */
export function cttSolution(index: SchoolIndex, placements: Placements): string {
  const lines = [...index.lessons.values()].flatMap(({ id, course, length }) => {
    const placement = placements[id];
    if (!placement) return [];
    const { day, period, roomId } = placement;
    const room = roomId === null ? undefined : index.rooms.get(roomId);
    const names = `${oneWord(course.code || course.subject)} ${oneWord(room?.name ?? NO_ROOM)}`;
    return range(period, period + length).map((at) => `${names} ${day} ${at}\n`);
  });
  return lines.join('');
}
