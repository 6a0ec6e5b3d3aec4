import { LIMITS } from '@shared/model/limits';
import type { Grid } from '../problem/grid';
import { NO_ROOM, UNPLACED } from '../problem/problem';
import { Watch, type CriterionKind, type PairAmount } from './criterion';

// Scratch space, all zeros between calls.
const tally = new Int32Array(Math.max(LIMITS.days, LIMITS.periods));

/** Sums over the pairs of placed lessons, the earlier in the list first. */
function overPairs(watches: number, pairAmount: PairAmount): CriterionKind {
  return {
    watches,
    pair: pairAmount,
    amount(grid, { lessons, limit }) {
      let total = 0;
      for (let second = 1; second < lessons.length; second++) {
        if (grid.start[lessons[second]] === UNPLACED) continue;
        for (let first = 0; first < second; first++) {
          if (grid.start[lessons[first]] !== UNPLACED)
            total += pairAmount(grid, lessons[first], lessons[second], limit);
        }
      }
      return total;
    },
  };
}

/** Counts the pairs that differ in day or in period, in one pass. */
function alike(watches: number, keyOf: (grid: Grid, slot: number) => number): CriterionKind {
  return {
    watches,
    pair: (grid, a, b) => Number(keyOf(grid, grid.start[a]) !== keyOf(grid, grid.start[b])),
    amount(grid, { lessons }) {
      let placed = 0;
      let total = 0;
      for (let at = 0; at < lessons.length; at++) {
        const slot = grid.start[lessons[at]];
        if (slot !== UNPLACED) total += placed++ - tally[keyOf(grid, slot)]++;
      }
      tally.fill(0);
      return total;
    },
  };
}

export function daysApart({ start, dayShift }: Grid, a: number, b: number): number {
  return Math.abs((start[a] >> dayShift) - (start[b] >> dayShift));
}

function endOf(grid: Grid, lesson: number): number {
  return grid.start[lesson] + grid.problem.length[lesson];
}

/** The periods between two lessons of one day; negative by as many as they share. */
function between(grid: Grid, a: number, b: number): number {
  return Math.max(grid.start[a], grid.start[b]) - Math.min(endOf(grid, a), endOf(grid, b));
}

/** Whether `second` starts as `first` ends, or after nothing but a break. */
export function follows(grid: Grid, first: number, second: number): boolean {
  const distance = grid.start[second] - endOf(grid, first);
  if (distance < 0 || daysApart(grid, first, second) !== 0) return false;
  const skipped = ((1 << distance) - 1) << ((grid.start[second] & grid.periodBits) - distance);
  return (skipped & ~grid.problem.breaks[grid.start[first] >> grid.dayShift]) === 0;
}

export const PAIR_CRITERIA = {
  withinDays: overPairs(Watch.Day, (grid, a, b, limit) =>
    Math.max(0, daysApart(grid, a, b) - limit),
  ),
  gapBetween: overPairs(Watch.Start, (grid, a, b, limit) =>
    daysApart(grid, a, b) === 0 ? Math.max(0, limit - between(grid, a, b)) : 0,
  ),
  apart: overPairs(Watch.Start, (grid, a, b) => Math.max(0, -between(grid, a, b))),
  sameStart: overPairs(Watch.Start, ({ start }, a, b) => Number(start[a] !== start[b])),
  sameDay: alike(Watch.Day, ({ dayShift }, slot) => slot >> dayShift),
  samePeriod: alike(Watch.Start, ({ periodBits }, slot) => slot & periodBits),
  before: overPairs(Watch.Start, (grid, a, b) => Number(endOf(grid, a) > grid.start[b])),
  beforeIfSameDay: overPairs(Watch.Start, (grid, a, b) =>
    Number(daysApart(grid, a, b) === 0 && endOf(grid, a) > grid.start[b]),
  ),
  rightBefore: overPairs(Watch.Start, (grid, a, b) => Number(!follows(grid, a, b))),
  sameRoomInARow: overPairs(Watch.Start | Watch.Room, (grid, a, b) => {
    const { venue, problem } = grid;
    if (between(grid, a, b) !== 0 || daysApart(grid, a, b) !== 0) return 0;
    return Number(
      venue[a] !== NO_ROOM &&
        venue[b] !== NO_ROOM &&
        problem.venueRoom[venue[a]] !== problem.venueRoom[venue[b]],
    );
  }),
};
