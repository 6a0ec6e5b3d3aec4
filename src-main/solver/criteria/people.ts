import { countBits, firstPeriod, lastPeriod, runMask } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { UNPLACED, type CriterionSpec } from '../problem/problem';
import { Watch, type CriterionKind, type DayAmount } from './criterion';

const ANY_TIME = 32;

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

function dayByDay(watches: number, onDay: DayAmount): CriterionKind {
  return {
    watches,
    onDay,
    amount(grid, spec) {
      let total = 0;
      for (let day = 0; day < grid.problem.days; day++) total += onDay(grid, spec, day);
      return total;
    },
  };
}

function changesPerWeek(grid: Grid, { data, limit }: CriterionSpec): number {
  let total = 0;
  for (let day = 0; day < grid.problem.days; day++)
    total += changesOn(grid, data[0], day, ANY_TIME);
  return Math.max(0, total - limit);
}

/** The periods at which the track's lessons start. */
function startsOn(
  { busy, owner, start, dayShift, periodBits, problem }: Grid,
  track: number,
  day: number,
): number {
  const row = track * problem.slots + (day << dayShift);
  let starts = 0;
  for (let left = busy[track * problem.days + day]; left !== 0; left &= left - 1) {
    const slot = start[owner[row + firstPeriod(left)]];
    if (slot !== UNPLACED) starts |= 1 << (slot & periodBits);
  }
  return starts;
}

/** `data` is the tracks of the person's lessons with the first tag, and with the second. */
function tagGapOn(grid: Grid, { limit, data }: CriterionSpec, day: number): number {
  const { length, slots, periods } = grid.problem;
  const seconds = startsOn(grid, data[1], day);
  let total = 0;
  for (let left = seconds && startsOn(grid, data[0], day); left !== 0; left &= left - 1) {
    const period = firstPeriod(left);
    const lesson = grid.owner[data[0] * slots + (day << grid.dayShift) + period];
    total += countBits(
      (seconds >> (period + 1)) & runMask(0, Math.min(periods, length[lesson] + limit - 1)),
    );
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

const PLACE = Watch.Start | Watch.Room;

export const PEOPLE_CRITERIA = {
  rest: { watches: Watch.Start, amount: rest },
  tagGap: dayByDay(Watch.Start, tagGapOn),
  lastInDay: { watches: Watch.Start, amount: lastInDay },
  changesPerDay: dayByDay(PLACE, (grid, { data, limit }, day) =>
    Math.max(0, changesOn(grid, data[0], day, ANY_TIME) - limit),
  ),
  changesPerWeek: { watches: PLACE, amount: changesPerWeek },
  buildingGap: dayByDay(PLACE, (grid, { data, limit }, day) =>
    changesOn(grid, data[0], day, limit),
  ),
} satisfies Record<string, CriterionKind>;
