import { LIMITS } from '@shared/model/limits';
import { countBits, runMask } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { NO_ROOM, UNPLACED, type CriterionSpec } from '../problem/problem';
import { Watch, type CriterionKind } from './criterion';
import { daysApart, follows } from './pairs';

// Scratch space, all zeros between calls.
const perDay = new Int32Array(LIMITS.days);
const perSlot = new Int32Array(LIMITS.days * 32);
const firstOfDay = new Int32Array(LIMITS.days);

/** The commonest rule of all, so it has a loop of its own. */
function spread({ start, dayShift }: Grid, { lessons, limit }: CriterionSpec): number {
  let total = 0;
  for (let second = 1; second < lessons.length; second++) {
    const slot = start[lessons[second]];
    if (slot === UNPLACED) continue;
    for (let first = 0; first < second; first++) {
      const other = start[lessons[first]];
      if (other !== UNPLACED)
        total += Math.max(0, limit - Math.abs((slot >> dayShift) - (other >> dayShift)));
    }
  }
  return total;
}

/** At most two on a day; with `limit` 1, those two next to each other. */
function sharedDay({ start, dayShift, problem }: Grid, { lessons, limit }: CriterionSpec): number {
  let total = 0;
  for (let at = 0; at < lessons.length; at++) {
    const lesson = lessons[at];
    if (start[lesson] === UNPLACED) continue;
    const day = start[lesson] >> dayShift;
    const earlier = perDay[day]++;
    if (earlier === 0) firstOfDay[day] = lesson;
    else if (earlier > 1) total += earlier === 2 && firstOfDay[day] !== UNPLACED ? 2 : 1;
    else if (limit === 1) {
      const first = firstOfDay[day];
      if (
        start[first] + problem.length[first] === start[lesson] ||
        start[lesson] + problem.length[lesson] === start[first]
      )
        continue;
      total++;
      // Marks the day's second lesson as already counted.
      firstOfDay[day] = UNPLACED;
    }
  }
  for (let day = 0; day < problem.days; day++) perDay[day] = 0;
  return total;
}

function daysCovered({ start, dayShift }: Grid, { lessons, limit }: CriterionSpec): number {
  let early = 0;
  let late = 0;
  let unplaced = 0;
  for (let at = 0; at < lessons.length; at++) {
    const day = start[lessons[at]] >> dayShift;
    if (day < 0) unplaced++;
    else if (day < 30) early |= 1 << day;
    else late |= 1 << (day - 30);
  }
  return Math.max(0, limit - countBits(early) - countBits(late) - unplaced);
}

function adjacent(grid: Grid, { lessons }: CriterionSpec): number {
  let heads = 0;
  for (let at = 0; at < lessons.length; at++) if (grid.start[lessons[at]] === UNPLACED) return 0;
  for (let at = 0; at < lessons.length; at++) {
    let followsAny = false;
    for (let other = 0; other < lessons.length; other++) {
      if (other !== at && grid.start[lessons[other]] === grid.start[lessons[at]]) return 1;
      followsAny ||= follows(grid, lessons[other], lessons[at]);
    }
    if (!followsAny) heads++;
  }
  return heads > 1 ? 1 : 0;
}

/** Part of a run must lie on one day, with no more holes than the unplaced lessons can fill. */
function adjacentBound(grid: Grid, spec: CriterionSpec): number {
  const { length, breaks } = grid.problem;
  let first = Infinity;
  let last = -1;
  let periods = 0;
  for (let at = 0; at < spec.lessons.length; at++) {
    const lesson = spec.lessons[at];
    periods += length[lesson];
    if (grid.start[lesson] === UNPLACED) continue;
    first = Math.min(first, grid.start[lesson]);
    last = Math.max(last, grid.start[lesson] + length[lesson] - 1);
  }
  if (last < 0) return 0;
  if (first >> grid.dayShift !== last >> grid.dayShift) return 1;
  const spanned =
    runMask(first & grid.periodBits, last - first + 1) & ~breaks[first >> grid.dayShift];
  return countBits(spanned) > periods ? 1 : adjacent(grid, spec);
}

/** `data` is the chosen periods of each day. */
function slotsUsed(
  { start, dayShift, periodBits, problem }: Grid,
  { lessons, limit, data }: CriterionSpec,
): number {
  for (let at = 0; at < lessons.length; at++) {
    const slot = start[lessons[at]];
    if (slot !== UNPLACED)
      perDay[slot >> dayShift] |= runMask(slot & periodBits, problem.length[lessons[at]]);
  }
  let used = 0;
  for (let day = 0; day < problem.days; day++) {
    used += countBits(perDay[day] & data[day]);
    perDay[day] = 0;
  }
  return Math.max(0, used - limit);
}

/** `data` is the chosen periods of each day, then 1 if a slot may be empty. `sign` is 1 for a maximum. */
function atOnce(
  { start, dayShift, problem }: Grid,
  { lessons, limit, data }: CriterionSpec,
  sign: number,
): number {
  for (let at = 0; at < lessons.length; at++) {
    const slot = start[lessons[at]];
    if (slot === UNPLACED) continue;
    for (let step = 0; step < problem.length[lessons[at]]; step++) perSlot[slot + step]++;
  }
  let total = 0;
  for (let day = 0; day < problem.days; day++) {
    for (let period = 0; period < problem.periods; period++) {
      const running = perSlot[(day << dayShift) + period];
      perSlot[(day << dayShift) + period] = 0;
      if (((data[day] >> period) & 1) === 0 || (running === 0 && data[problem.days] === 1))
        continue;
      total += Math.max(0, sign * (running - limit));
    }
  }
  return total;
}

function fewestAtOnceBound(grid: Grid, spec: CriterionSpec): number {
  let short = atOnce(grid, spec, -1);
  for (let at = 0; at < spec.lessons.length; at++) {
    if (grid.start[spec.lessons[at]] === UNPLACED) short -= grid.problem.length[spec.lessons[at]];
  }
  return Math.max(0, short);
}

function fewRooms(
  { start, venue, problem: { venueRoom } }: Grid,
  { lessons, limit }: CriterionSpec,
): number {
  let rooms = 0;
  for (let at = 0; at < lessons.length; at++) {
    const lesson = lessons[at];
    if (start[lesson] === UNPLACED || venue[lesson] === NO_ROOM) continue;
    const room = venueRoom[venue[lesson]];
    let earlier = at - 1;
    while (
      earlier >= 0 &&
      (venueRoom[venue[lessons[earlier]]] !== room || start[lessons[earlier]] === UNPLACED)
    )
      earlier--;
    if (earlier < 0) rooms++;
  }
  return Math.max(0, rooms - limit);
}

export const SET_CRITERIA = {
  spread: {
    watches: Watch.Day,
    amount: spread,
    pair: (grid, a, b, limit) => Math.max(0, limit - daysApart(grid, a, b)),
  },
  sharedDay: { watches: Watch.Start, amount: sharedDay },
  daysCovered: { watches: Watch.Day, amount: daysCovered },
  adjacent: { watches: Watch.Start, amount: adjacent, bound: adjacentBound },
  slotsUsed: { watches: Watch.Start, amount: slotsUsed },
  mostAtOnce: { watches: Watch.Start, amount: (grid, spec) => atOnce(grid, spec, 1) },
  fewestAtOnce: {
    watches: Watch.Start,
    amount: (grid, spec) => atOnce(grid, spec, -1),
    bound: fewestAtOnceBound,
  },
  fewRooms: { watches: Watch.Room, amount: fewRooms },
} satisfies Record<string, CriterionKind>;
