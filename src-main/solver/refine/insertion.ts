import { loadCriteria, type Criteria, type Criterion } from '../criteria/catalogue';
import { Watch, type PairAmount } from '../criteria/criterion';
import { PEOPLE_CRITERIA } from '../criteria/people';
import { firstPeriod, runMask } from '../problem/bits';
import type { Grid } from '../problem/grid';
import { listAt, packLists, type Lists } from '../problem/lists';
import { NO_ROOM, NOBODY, UNPLACED, type Problem } from '../problem/problem';
import type { Random } from '../random';
import { placementCost } from './costs';
import { Outlook } from './outlook';

/** Makes the wishes a tie-break between venues, and no more. */
const WISH_SHARE = 1e-4;

/**
 * Puts a ring of lessons at a start and evicts whatever must go for the musts to stay within reach,
 * choosing the lightest lessons that it can. The changes are left in the grid's journal.
 */
export class Insertion {
  /** Rule checks and the like made so far: the measure of this search's effort. */
  work = 0;
  private readonly problem: Problem;
  private readonly musts: Criteria;
  private readonly outlook: Outlook;
  private readonly ruledTracks: Lists;
  /** By lesson, the musts that depend on its room. */
  private readonly roomMusts: Criterion[][];
  /** By lesson, 1 if one of those tells the rooms of a building apart. */
  private readonly seesRooms: Uint8Array;
  private readonly suspects: Int32Array;
  private readonly suspectStarts: Int32Array;
  private ring = NOBODY;
  private day = 0;
  private evicted = 0;

  /** `weight` is by leader. */
  constructor(
    private readonly grid: Grid,
    private readonly weight: Float64Array,
    private readonly random: Random,
  ) {
    const { problem } = grid;
    this.problem = problem;
    this.musts = loadCriteria(problem, ({ must }) => must);
    this.outlook = new Outlook(grid);
    const lessons = Array.from({ length: problem.lessonCount }, (_, lesson) => lesson);
    this.ruledTracks = packLists(
      lessons.map((lesson) =>
        [...listAt(problem.tracks, lesson)].filter((track) => this.outlook.hasMusts(track)),
      ),
    );
    this.roomMusts = lessons.map((lesson) =>
      [...listAt(this.musts.ofLesson, lesson)]
        .map((at) => this.musts.all[at])
        .filter(({ watches }) => watches & Watch.Room),
    );
    this.seesRooms = Uint8Array.from(this.roomMusts, (musts) =>
      Number(musts.some(({ name }) => !Object.hasOwn(PEOPLE_CRITERIA, name))),
    );
    this.suspects = new Int32Array(problem.lessonCount);
    this.suspectStarts = new Int32Array(problem.lessonCount);
  }

  /** The weight evicted, or Infinity if it cannot be done for less than `ceiling`. */
  attempt(leader: number, slot: number, ceiling: number, venues?: Int32Array): number {
    const { nextTied, clashTracks } = this.problem;
    this.ring = leader;
    this.day = slot >> this.grid.dayShift;
    this.evicted = 0;
    let lesson = leader;
    do this.clear(clashTracks, lesson, lesson, slot);
    while ((lesson = nextTied[lesson]) !== leader);
    do {
      const venue = this.chooseVenue(lesson, slot, venues ? venues[lesson] : NOBODY);
      if (venue === NOBODY) return Infinity;
      this.clear(this.problem.venueTracks, venue, lesson, slot);
      if (this.evicted >= ceiling || !this.grid.isFree(lesson, slot)) return Infinity;
      this.grid.place(lesson, slot, venue);
    } while ((lesson = nextTied[lesson]) !== leader);
    do if (!this.meetCriteria(lesson, ceiling) || !this.meetTerms(lesson, ceiling)) return Infinity;
    while ((lesson = nextTied[lesson]) !== leader);
    return this.evicted;
  }

  private evict(lesson: number): void {
    this.evicted += this.weight[this.problem.leader[lesson]];
    this.grid.removeRing(lesson);
    this.work++;
  }

  /** Evicts the owners of the tracks in one list over the periods that the lesson would take. */
  private clear({ offsets, items }: Lists, list: number, lesson: number, slot: number): void {
    const { slots, length } = this.problem;
    for (let at = offsets[list]; at < offsets[list + 1]; at++) {
      for (let step = 0; step < length[lesson]; step++) {
        const owner = this.grid.owner[items[at] * slots + slot + step];
        if (owner !== NOBODY) this.evict(owner);
      }
    }
  }

  private chooseVenue(lesson: number, slot: number, favourite: number): number {
    const { problem, grid } = this;
    const { offsets, items } = problem.profileVenues;
    const first = offsets[problem.profile[lesson]];
    const count = offsets[problem.profile[lesson] + 1] - first;
    const offset = count > 1 ? this.random.below(count) : 0;
    let best = NOBODY;
    let bestWeight = Infinity;
    let judged = -1;
    let trouble = 0;
    for (let step = 0; step < count; step++) {
      const venue = items[first + (offset + step < count ? offset + step : offset + step - count)];
      if (!grid.isVenueOpen(lesson, slot, venue)) continue;
      let weight =
        venue === favourite ? 0 : WISH_SHARE * (1 + placementCost(problem, lesson, slot, venue));
      if (weight >= bestWeight) continue;
      weight += this.weightIn(venue, lesson, slot);
      if (weight >= bestWeight) continue;
      if (count > 1 && this.roomMusts[lesson].length > 0) {
        // Most such musts see only the building, whose rooms tend to be listed together.
        const building = problem.venueBuilding[venue];
        if (building !== judged || building < 0 || this.seesRooms[lesson] === 1)
          trouble = this.roomTrouble(lesson, slot, venue);
        judged = building;
        weight += trouble;
      }
      if (weight >= bestWeight) continue;
      best = venue;
      bestWeight = weight;
    }
    this.work += 1 + (count >> 3);
    return best;
  }

  /** The weight of the lessons that hold a venue; Infinity if one is of the ring being placed. */
  private weightIn(venue: number, lesson: number, slot: number): number {
    const { venueTracks, slots, length, leader } = this.problem;
    let total = 0;
    let last = NOBODY;
    for (let at = venueTracks.offsets[venue]; at < venueTracks.offsets[venue + 1]; at++) {
      for (let step = 0; step < length[lesson]; step++) {
        const owner = this.grid.owner[venueTracks.items[at] * slots + slot + step];
        if (owner === NOBODY || owner === last) continue;
        if (leader[owner] === this.ring) return Infinity;
        total += this.weight[leader[owner]];
        last = owner;
      }
    }
    return total;
  }

  /** A guess at what the musts on rooms would evict: the lesson's own weight for each breach. */
  private roomTrouble(lesson: number, slot: number, venue: number): number {
    const { grid } = this;
    // Placed with no room, which is always free, and only labelled with the venue.
    grid.place(lesson, slot, NO_ROOM);
    grid.venue[lesson] = venue;
    let breaches = 0;
    const musts = this.roomMusts[lesson];
    for (let at = 0; at < musts.length; at++) breaches += this.boundOf(musts[at]);
    grid.venue[lesson] = NO_ROOM;
    grid.remove(lesson);
    this.work += this.roomMusts[lesson].length;
    return breaches * this.weight[this.ring];
  }

  private meetCriteria(lesson: number, ceiling: number): boolean {
    const { all, ofLesson } = this.musts;
    for (let at = ofLesson.offsets[lesson]; at < ofLesson.offsets[lesson + 1]; at++) {
      const must = all[ofLesson.items[at]];
      this.work++;
      if (must.pair !== null) {
        if (!this.evictPartners(lesson, must, must.pair, ceiling)) return false;
        continue;
      }
      for (let bound = this.boundOf(must); bound > 0; bound = this.boundOf(must)) {
        const count = this.listSuspects(must);
        if (
          count === 0 ||
          (!this.evictOneFor(must, count, bound) && !this.evictSeveralFor(must, count))
        )
          return false;
        if (this.evicted >= ceiling) return false;
      }
    }
    return true;
  }

  private evictPartners(
    lesson: number,
    { lessons, limit }: Criterion,
    pair: PairAmount,
    ceiling: number,
  ): boolean {
    const { grid } = this;
    let isEarlier = true;
    this.work += lessons.length >> 3;
    for (let at = 0; at < lessons.length; at++) {
      const other = lessons[at];
      if (other === lesson) isEarlier = false;
      if (other === lesson || grid.start[other] === UNPLACED) continue;
      if ((isEarlier ? pair(grid, other, lesson, limit) : pair(grid, lesson, other, limit)) === 0)
        continue;
      if (this.problem.leader[other] === this.ring) return false;
      this.evict(other);
      if (this.evicted >= ceiling) return false;
    }
    return true;
  }

  /** The must held before the ring came, so a rule that goes day by day can only be broken on its day. */
  private boundOf(must: Criterion): number {
    return must.onDay === null
      ? must.bound(this.grid, must)
      : must.onDay(this.grid, must, this.day);
  }

  private listSuspects({ lessons, onDay }: Criterion): number {
    const { start, dayShift } = this.grid;
    let count = 0;
    for (let at = 0; at < lessons.length; at++) {
      const lesson = lessons[at];
      if (start[lesson] === UNPLACED || this.problem.leader[lesson] === this.ring) continue;
      if (onDay === null || start[lesson] >> dayShift === this.day) this.suspects[count++] = lesson;
    }
    return count;
  }

  /** Evicts the lesson that lowers the bound most for its weight, if any does. */
  private evictOneFor(must: Criterion, count: number, bound: number): boolean {
    const { start } = this.grid;
    let best = NOBODY;
    let bestRatio = Infinity;
    const offset = this.random.below(count);
    for (let step = 0; step < count; step++) {
      const suspect = this.suspects[(offset + step) % count];
      const weight = this.weight[this.problem.leader[suspect]];
      if (weight / bound >= bestRatio) continue;
      const slot = start[suspect];
      start[suspect] = UNPLACED;
      const gain = bound - this.boundOf(must);
      start[suspect] = slot;
      this.work++;
      if (gain <= 0 || weight / gain >= bestRatio) continue;
      best = suspect;
      bestRatio = weight / gain;
    }
    if (best !== NOBODY) this.evict(best);
    return best !== NOBODY;
  }

  /** Takes all the suspects away, and lets back in, heaviest first, those that fit. */
  private evictSeveralFor(must: Criterion, count: number): boolean {
    const { grid, suspects, suspectStarts, weight } = this;
    const { leader } = this.problem;
    for (let at = 0; at < count; at++) {
      const suspect = suspects[at];
      let to = at;
      for (; to > 0 && weight[leader[suspects[to - 1]]] < weight[leader[suspect]]; to--)
        suspects[to] = suspects[to - 1];
      suspects[to] = suspect;
      suspectStarts[suspect] = grid.start[suspect];
      grid.start[suspect] = UNPLACED;
    }
    const possible = this.boundOf(must) === 0;
    let misfits = 0;
    for (let at = 0; at < count; at++) {
      const suspect = suspects[at];
      grid.start[suspect] = suspectStarts[suspect];
      if (!possible || this.boundOf(must) === 0) continue;
      grid.start[suspect] = UNPLACED;
      suspects[misfits++] = suspect;
    }
    for (let at = 0; at < misfits; at++) grid.start[suspects[at]] = suspectStarts[suspects[at]];
    for (let at = 0; at < misfits; at++)
      if (grid.start[suspects[at]] !== UNPLACED) this.evict(suspects[at]);
    this.work += count;
    return misfits > 0;
  }

  private meetTerms(lesson: number, ceiling: number): boolean {
    const { offsets, items } = this.ruledTracks;
    for (let at = offsets[lesson]; at < offsets[lesson + 1]; at++) {
      this.work++;
      for (
        let short = this.outlook.shortfall(items[at]);
        short > 0;
        short = this.outlook.shortfall(items[at])
      ) {
        if (!this.relieve(items[at], short, ceiling - this.evicted) || this.evicted >= ceiling)
          return false;
      }
    }
    return true;
  }

  /** Evicts the lesson, or the start or end of a day, that lowers the shortfall most for its weight. */
  private relieve(track: number, short: number, budget: number): boolean {
    const { grid, problem, weight } = this;
    const { busy, owner, dayShift } = grid;
    const { days, slots, length, leader } = problem;
    let bestDay = NOBODY;
    let bestMask = 0;
    let bestRatio = Infinity;
    const firstDay = this.random.below(days);
    for (let step = 0; step < days; step++) {
      const day = (firstDay + step) % days;
      const cell = track * days + day;
      const row = track * slots + (day << dayShift);
      const whole = busy[cell];

      let count = 0;
      for (let left = whole; left !== 0;) {
        const lesson = owner[row + firstPeriod(left)];
        left &= ~runMask(firstPeriod(left), length[lesson]);
        this.suspects[count++] = lesson;
      }
      // Each run of suspects that is a single lesson, or reaches the start or the end of the day.
      for (let from = 0; from < count; from++) {
        let mask = 0;
        let total = 0;
        for (let to = from; to < count; to++) {
          const suspect = this.suspects[to];
          if (leader[suspect] === this.ring) break;
          mask |= runMask(grid.start[suspect] & grid.periodBits, length[suspect]);
          total += weight[leader[suspect]];
          if (total >= budget || total / short >= bestRatio) break;
          if (from !== to && from !== 0 && to !== count - 1) continue;
          busy[cell] = whole & ~mask;
          const gain = short - this.outlook.shortfall(track);
          this.work++;
          if (gain <= 0 || total / gain >= bestRatio) continue;
          bestDay = day;
          bestMask = mask;
          bestRatio = total / gain;
        }
      }
      busy[cell] = whole;
    }
    if (bestDay === NOBODY) return false;
    for (let left = bestMask; left !== 0; left &= left - 1) {
      const lesson = owner[track * slots + (bestDay << dayShift) + firstPeriod(left)];
      if (lesson !== NOBODY) this.evict(lesson);
    }
    return true;
  }
}
