import { firstPeriod, lastPeriod } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { UNPLACED, type CriterionSpec } from '../problem/problem';
import { Watch, type CriterionKind } from './criterion';

// Unless it says otherwise, a criterion here finds its person's track in `data[0]`.

function isPresent(grid: Grid, track: number, day: number, period: number): boolean {
  return (
    grid.start[grid.owner[track * grid.problem.slots + (day << grid.dayShift) + period]] !==
    UNPLACED
  );
}

/** The first period taught, or -1. */
function firstTaught(grid: Grid, track: number, day: number): number {
  let left = grid.busy[track * grid.problem.days + day];
  while (left !== 0 && !isPresent(grid, track, day, firstPeriod(left))) left &= left - 1;
  return firstPeriod(left);
}

/** The last period taught, or -1. */
function lastTaught(grid: Grid, track: number, day: number): number {
  let left = grid.busy[track * grid.problem.days + day];
  while (left !== 0 && !isPresent(grid, track, day, lastPeriod(left)))
    left ^= 1 << lastPeriod(left);
  return lastPeriod(left);
}

/** `data[1]` is 1 if the week is circular. */
function rest(grid: Grid, { limit, data }: CriterionSpec): number {
  const { days, periods } = grid.problem;
  let total = 0;
  for (let day = 0; day < days - 1 + data[1]; day++) {
    const last = lastTaught(grid, data[0], day);
    const first = last < 0 ? -1 : firstTaught(grid, data[0], (day + 1) % days);
    if (first >= 0) total += Math.max(0, limit - (periods - 1 - last + first));
  }
  return total;
}

/** The changes of building in a day that have fewer than `within` periods to be made in. */
function changesOn(grid: Grid, track: number, day: number, within: number): number {
  const { days, slots, venueBuilding } = grid.problem;
  const row = track * slots + (day << grid.dayShift);
  let changes = 0;
  let lastBuilding = -1;
  let leftAt = 0;
  for (let left = grid.busy[track * days + day]; left !== 0; left &= left - 1) {
    const period = firstPeriod(left);
    const lesson = grid.owner[row + period];
    const building = venueBuilding[grid.venue[lesson]];
    if (building < 0 || grid.start[lesson] === UNPLACED) continue;
    if (lastBuilding >= 0 && building !== lastBuilding && period - leftAt < within) changes++;
    lastBuilding = building;
    leftAt = period + 1;
  }
  return changes;
}

function changesOver(grid: Grid, track: number, perDay: number, within: number): number {
  let total = 0;
  for (let day = 0; day < grid.problem.days; day++)
    total += Math.max(0, changesOn(grid, track, day, within) - perDay);
  return total;
}

/** `data` has a role for each lesson: bit 0 for the first tag, bit 1 for the second. */
function tagGap(
  { start, dayShift, problem }: Grid,
  { lessons, limit, data }: CriterionSpec,
): number {
  let total = 0;
  for (let first = 0; first < lessons.length; first++) {
    const from = start[lessons[first]];
    if ((data[first] & 1) === 0 || from === UNPLACED) continue;
    const tooSoon = from + problem.length[lessons[first]] + limit;
    for (let second = 0; second < lessons.length; second++) {
      const to = start[lessons[second]];
      if (
        (data[second] & 2) !== 0 &&
        to > from &&
        to < tooSoon &&
        to >> dayShift === from >> dayShift
      )
        total++;
    }
  }
  return total;
}

/** The lesson is `lessons[0]`, and `data` is the tracks of its students. */
function lastInDay(grid: Grid, { lessons, data }: CriterionSpec): number {
  const slot = grid.start[lessons[0]];
  if (slot === UNPLACED) return 0;
  const end = (slot & grid.periodBits) + grid.problem.length[lessons[0]];
  for (let at = 0; at < data.length; at++)
    if (lastTaught(grid, data[at], slot >> grid.dayShift) >= end) return 1;
  return 0;
}

const ANY_TIME = 32;
const PLACE = Watch.Start | Watch.Room;

export const PEOPLE_CRITERIA = {
  rest: { watches: Watch.Start, amount: rest },
  tagGap: { watches: Watch.Start, amount: tagGap },
  lastInDay: { watches: Watch.Start, amount: lastInDay },
  changesPerDay: {
    watches: PLACE,
    amount: (grid, { data, limit }) => changesOver(grid, data[0], limit, ANY_TIME),
  },
  changesPerWeek: {
    watches: PLACE,
    amount: (grid, { data, limit }) => Math.max(0, changesOver(grid, data[0], 0, ANY_TIME) - limit),
  },
  buildingGap: {
    watches: PLACE,
    amount: (grid, { data, limit }) => changesOver(grid, data[0], 0, limit),
  },
} satisfies Record<string, CriterionKind>;
