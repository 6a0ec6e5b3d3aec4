import type { SchoolIndex } from '@shared/model/school-index';
import type { BlockProblem } from '../blocks/block-problem';
import { closedRoomSlots } from '../blocks/free-time';

/** What phase 1 needs beyond the blocks. */
export interface AllocationProblem extends BlockProblem {
  /** The slots of the week that are no break. */
  slots: number;
  /** By room. Infinity when unknown. */
  seats: number[];
  freeSlots: number[];
  /** By block, the α-threshold. */
  thresholds: number[];
}

/** The least of the sizes that at least `percent` of them do not exceed. */
export function percentile(sizes: number[], percent: number): number {
  const rank = Math.ceil((sizes.length * percent) / 100);
  return sizes.toSorted((a, b) => a - b)[rank - 1] ?? 0;
}

export function compileAllocation(
  index: SchoolIndex,
  problem: BlockProblem,
  alphaPercentile: number,
): AllocationProblem {
  const entries = [...index.lessons.values()];
  const closed = closedRoomSlots(index);
  const week = index.days * index.periods;
  const threshold = (lessons: number[]): number => {
    const sizes = new Map<number, number>();
    for (const lesson of lessons) {
      if (problem.roomLists[problem.roomListOf[lesson]].rooms.length > 0)
        sizes.set(problem.courseOf[lesson], entries[lesson].size);
    }
    return percentile([...sizes.values()], alphaPercentile);
  };
  return {
    ...problem,
    slots: week - index.breaks.size,
    seats: index.school.rooms.map(({ capacity }) => capacity ?? Infinity),
    freeSlots: index.school.rooms.map(({ id }) => week - (closed.get(id)?.size ?? 0)),
    thresholds: problem.blocks.map(threshold),
  };
}
