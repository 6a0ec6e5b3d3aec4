import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { Placement, Placements } from '../model/timetable';
import { naturalOrder } from './owners';

/** Where a lesson's card goes. It takes lane `lane` (from 0) of `lanes` equal lanes across its day. */
export interface LaidLesson {
  lesson: LessonEntry;
  placement: Placement;
  day: number;
  period: number;
  /** The periods that it covers, cut short at the end of the day. */
  span: number;
  lane: number;
  /** The same for all lessons that overlap, directly or through others; 1 for a lesson alone. */
  lanes: number;
}

export interface WeekLayout {
  /** In time order. */
  placed: LaidLesson[];
  unplaced: LessonEntry[];
}

/** Puts parallel and clashing lessons side by side. One that starts outside the week is unplaced. */
export function layOutWeek(
  index: SchoolIndex,
  placements: Placements,
  lessons: LessonEntry[],
): WeekLayout {
  const placed: LaidLesson[] = [];
  const unplaced: LessonEntry[] = [];
  for (const lesson of lessons) {
    const placement = placements[lesson.id];
    if (placement && placement.day < index.days && placement.period < index.periods) {
      const { day, period } = placement;
      const span = Math.min(lesson.length, index.periods - period);
      placed.push({ lesson, placement, day, period, span, lane: 0, lanes: 1 });
    } else {
      unplaced.push(lesson);
    }
  }
  // Sorting by subject keeps the sets of an option block in the same order all week.
  placed.sort(
    (a, b) =>
      a.day - b.day ||
      a.period - b.period ||
      b.span - a.span ||
      naturalOrder(a.lesson.course.subject, b.lesson.course.subject) ||
      a.lesson.id - b.lesson.id,
  );
  for (const cluster of clustersOf(placed)) giveLanes(cluster);
  return { placed, unplaced };
}

/** Splits lessons in time order wherever none of them runs on into the next. */
export function clustersOf(placed: LaidLesson[]): LaidLesson[][] {
  const clusters: LaidLesson[][] = [];
  let [day, end] = [-1, 0];
  for (const laid of placed) {
    if (laid.day !== day || laid.period >= end) {
      clusters.push([]);
      [day, end] = [laid.day, 0];
    }
    clusters[clusters.length - 1].push(laid);
    end = Math.max(end, laid.period + laid.span);
  }
  return clusters;
}

/** The periods that a cluster covers, from the start of its first lesson. */
export function spanOf(cluster: LaidLesson[]): number {
  return Math.max(...cluster.map(({ period, span }) => period + span)) - cluster[0].period;
}

function giveLanes(cluster: LaidLesson[]): void {
  const laneEnds: number[] = [];
  for (const laid of cluster) {
    const free = laneEnds.findIndex((end) => end <= laid.period);
    laid.lane = free < 0 ? laneEnds.length : free;
    laneEnds[laid.lane] = laid.period + laid.span;
  }
  for (const laid of cluster) laid.lanes = laneEnds.length;
}
