import type { BlockProblem } from '../blocks/block-problem';

export const NO_ROOM = -1;

/** The frame of one block's slot × room matrix. Its lessons go by their position in the block. */
export interface Grid {
  lengths: number[];
  /** Numbered from 0 within the block. */
  courseOf: number[];
  courses: number;
  /** The room of each column. A course that needs none has a column of its own. */
  columnRooms: number[];
  /** The column that each lesson starts in. */
  dealt: number[];
  /** By lesson and room, what it costs beyond the lesson's best; Infinity if it breaks a must. */
  surcharges: Float32Array[];
  /** The lengths of the bands: runs of rows that will be consecutive periods of one day. */
  bands: number[];
}

/** Hands out the block's periods in each room to its lessons, the choosiest first. */
function dealRooms(problem: BlockProblem, lessons: number[], allocation: Int32Array): number[] {
  const listOf = (at: number): number[] => problem.roomLists[problem.roomListOf[lessons[at]]].rooms;
  const lengthOf = (at: number): number => problem.lengths[lessons[at]];
  const left = allocation.slice();
  const dealt = lessons.map(() => NO_ROOM);
  const order = [...lessons.keys()]
    .filter((at) => listOf(at).length > 0)
    .sort((a, b) => lengthOf(b) - lengthOf(a) || listOf(a).length - listOf(b).length);
  const give = (at: number, room: number | undefined): void => {
    if (room === undefined) return;
    dealt[at] = room;
    left[room] -= lengthOf(at);
  };
  const withSpace = (at: number, rooms: number[]): number | undefined =>
    rooms.find((room) => left[room] >= lengthOf(at));
  const waiting = (): number[] => order.filter((at) => dealt[at] === NO_ROOM);

  for (const at of order) if (listOf(at).length === 1) give(at, listOf(at)[0]);
  for (const at of waiting()) {
    const { preferred } = problem.roomLists[problem.roomListOf[lessons[at]]];
    if (preferred.length === 1) give(at, withSpace(at, preferred));
  }
  for (const at of waiting()) give(at, withSpace(at, listOf(at)));
  // A double may find only odd periods left, and then overdraws the room that has most.
  for (const at of waiting()) give(at, left.indexOf(Math.max(...left)));
  return dealt;
}

/** Equation 3.20, cut into bands so that each course's and each room's long lessons fit whole. */
function bandsFor(lengthsThatCannotOverlap: number[][]): number[] {
  const bands: number[] = [];
  let rows = 0;
  for (const lengths of lengthsThatCannotOverlap) {
    const long = lengths.filter((length) => length > 1).sort((a, b) => b - a);
    long.forEach((length, at) => (bands[at] = Math.max(bands[at] ?? 0, length)));
    rows = Math.max(rows, lengths.length + long.reduce((sum, length) => sum + length - 1, 0));
  }
  for (let row = bands.reduce((sum, length) => sum + length, 0); row < rows; row++) bands.push(1);
  return bands;
}

/** Numbers the distinct keys from 0 in the order met. */
function renumber(keys: number[]): { numbers: number[]; distinct: number[] } {
  const numberOf = new Map<number, number>();
  for (const key of keys) if (!numberOf.has(key)) numberOf.set(key, numberOf.size);
  return { numbers: keys.map((key) => numberOf.get(key) ?? 0), distinct: [...numberOf.keys()] };
}

/** By room list, the table that `Grid.surcharges` describes. */
export function surchargeTables({ roomLists, roomCount }: BlockProblem): Float32Array[] {
  const pool = new Float32Array(roomLists.length * roomCount).fill(Infinity);
  return roomLists.map(({ rooms, surcharges }, list) => {
    const table = pool.subarray(list * roomCount, (list + 1) * roomCount);
    for (let at = 0; at < rooms.length; at++) table[rooms[at]] = surcharges[at];
    return table;
  });
}

/** `allocation` is the block's row of phase 1's matrix. */
export function frameGrid(
  problem: BlockProblem,
  lessons: number[],
  allocation: Int32Array,
  tables: Float32Array[],
): Grid {
  const lengths = lessons.map((lesson) => problem.lengths[lesson]);
  const courses = renumber(lessons.map((lesson) => problem.courseOf[lesson]));
  const columns = renumber(
    dealRooms(problem, lessons, allocation).map((room, at) =>
      room === NO_ROOM ? NO_ROOM - courses.numbers[at] : room,
    ),
  );
  const lengthsBy = (owners: number[]): number[][] => [
    ...Map.groupBy(lengths, (_, at) => owners[at]).values(),
  ];
  return {
    lengths,
    courseOf: courses.numbers,
    courses: courses.distinct.length,
    columnRooms: columns.distinct.map((room) => Math.max(room, NO_ROOM)),
    dealt: columns.numbers,
    surcharges: lessons.map((lesson) => tables[problem.roomListOf[lesson]]),
    bands: bandsFor([...lengthsBy(courses.numbers), ...lengthsBy(columns.numbers)]),
  };
}
