import type { Block } from '@shared/model/blocks';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { RoomChoices, type RoomChoice } from '@shared/rules/room-choices';

/** The rooms that some lessons can take, cheapest first. Empty for lessons that need none. */
interface RoomList {
  rooms: number[];
  /** What each room costs more than the first. */
  surcharges: number[];
  /** The rooms that cost no more than the first. */
  preferred: number[];
  /** Going without a room breaks no must. */
  optional: boolean;
}

/** A school's lessons as both phases see them. Lessons, courses and rooms go by their position. */
export interface BlockProblem {
  lengths: Int32Array;
  courseOf: Int32Array;
  roomListOf: Int32Array;
  roomLists: RoomList[];
  roomCount: number;
  /** The lessons of each block that are to be placed, course by course. */
  blocks: number[][];
}

export function positionsOf<Item>(items: Item[]): Map<Item, number> {
  return new Map(items.map((item, at) => [item, at]));
}

export function compileBlocks(
  index: SchoolIndex,
  blocks: Block[],
  isLocked: (lesson: LessonEntry) => boolean,
): BlockProblem {
  const lessons = [...index.lessons.values()];
  const lessonAt = positionsOf(lessons);
  const courseAt = positionsOf(index.school.courses);
  const roomAt = positionsOf(index.school.rooms.map(({ id }) => id));

  const toList = (choices: readonly RoomChoice[]): RoomList => {
    const list: RoomList = { rooms: [], surcharges: [], preferred: [], optional: false };
    for (const { roomId, cost } of choices) {
      if (roomId === null) return { ...list, optional: true };
      const room = roomAt.get(roomId);
      if (room === undefined) continue;
      list.rooms.push(room);
      list.surcharges.push(cost - choices[0].cost);
      if (cost === choices[0].cost) list.preferred.push(room);
    }
    return list;
  };
  const choices = lessons.map((lesson) => RoomChoices.of(index).suitable(lesson));
  const distinct = [...new Set(choices)];
  const listAt = positionsOf(distinct);

  return {
    lengths: new Int32Array(lessons.map(({ length }) => length)),
    courseOf: new Int32Array(lessons.map(({ course }) => courseAt.get(course) ?? 0)),
    roomListOf: new Int32Array(choices.map((list) => listAt.get(list) ?? 0)),
    roomLists: distinct.map(toList),
    roomCount: roomAt.size,
    blocks: blocks.map(({ courses }) =>
      courses
        .flatMap(({ id }) => index.lessonsOf(id))
        .filter((lesson) => !isLocked(lesson))
        .map((lesson) => lessonAt.get(lesson) ?? 0),
    ),
  };
}
