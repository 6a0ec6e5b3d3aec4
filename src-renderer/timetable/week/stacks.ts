import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { layOutWeek, type LaidLesson } from '@shared/views/layout';

/** A card that is number `level` (from 0) of `levels`, one above the other in its lane. */
export interface StackedLesson extends LaidLesson {
  level: number;
  levels: number;
}

/** Stacks the lessons that start and end together, so that each keeps the day's whole width. */
export function stackParallel(
  index: SchoolIndex,
  placements: Placements,
  placed: LaidLesson[],
): StackedLesson[] {
  const timeOf = ({ day, period, span }: LaidLesson): string => `${day}:${period}:${span}`;
  const parallel = Map.groupBy(placed, timeOf);
  // Two doubles have room to stand side by side, where each is seen to span its periods.
  const keyOf = (laid: LaidLesson): string =>
    laid.span > 1 && parallel.get(timeOf(laid))?.length === 2 ? `${laid.lesson.id}` : timeOf(laid);
  const stacks = Map.groupBy(placed, keyOf);
  const tops = [...stacks.values()].map(([{ lesson }]) => lesson);
  return layOutWeek(index, placements, tops).placed.flatMap((top) => {
    const [stack, { lane, lanes }] = [stacks.get(keyOf(top)) ?? [], top];
    return stack.map((laid, level) => ({ ...laid, lane, lanes, level, levels: stack.length }));
  });
}
