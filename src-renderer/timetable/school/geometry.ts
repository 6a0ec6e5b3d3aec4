import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { isBreakAllWeek } from '@shared/model/week';
import { layOutWeek, type LaidLesson } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';

/** In pixels. A row deepens to hold its parallel lessons, each on a `lane` of its own. */
export const SIZES = { names: 112, heading: 48, row: 33, lane: 15, thin: 6, narrow: 25, wide: 76 };

export interface Row {
  owner: Owner;
  placed: LaidLesson[];
  height: number;
}

/** Where each of a run of things begins, and then where the last one ends. */
export function edgesOf(sizes: number[]): number[] {
  const edges = [0];
  for (const size of sizes) edges.push(edges[edges.length - 1] + size);
  return edges;
}

/** The things that lie between two offsets: the first, and the one after the last. */
export function between(edges: number[], from: number, to: number): [number, number] {
  const first = edges.findLastIndex((edge) => edge <= from);
  const end = edges.findIndex((edge) => edge >= to);
  return [Math.max(0, first), end < 0 ? edges.length - 1 : end];
}

/** The edges of the slots. They fill the width if they can; a break for all is a thin strip. */
export function slotEdges({ school }: SchoolIndex, width: number, least: number): number[] {
  const { days, periods } = school.week;
  const thin = periods.map((_, period) => isBreakAllWeek(school.week, period));
  const strips = thin.filter(Boolean).length;
  const share = (width / days.length - strips * SIZES.thin) / Math.max(1, thin.length - strips);
  const day = thin.map((isThin) => (isThin ? SIZES.thin : Math.max(least, Math.floor(share))));
  return edgesOf(days.flatMap(() => day));
}

/** Keeps the rows in which nothing has moved, so that they are not drawn again. */
export function layOutRows(
  index: SchoolIndex,
  placements: Placements,
  owners: Owner[],
  before: Row[] = [],
): Row[] {
  return owners.map((owner, at) => {
    const old = before.at(at);
    const placedCount = owner.lessons.filter(({ id }) => placements[id]).length;
    const isSame =
      old?.owner.key === owner.key &&
      old.owner.lessons.length === owner.lessons.length &&
      old.owner.lessons.every((lesson, nth) => lesson === owner.lessons[nth]) &&
      old.owner.name === owner.name &&
      old.placed.length === placedCount &&
      old.placed.every(({ lesson, placement }) => placements[lesson.id] === placement);
    if (isSame) return old;
    const { placed } = layOutWeek(index, placements, owner.lessons);
    const lanes = placed.reduce((most, laid) => Math.max(most, laid.lanes), 1);
    return { owner, placed, height: Math.max(SIZES.row, lanes * SIZES.lane + 3) };
  });
}
