import type { Grid } from '../problem/grid';
import type { Lists } from '../problem/lists';
import { NO_ROOM, NOBODY, UNPLACED, type Problem } from '../problem/problem';
import type { Random } from '../random';
import { placementCost } from './costs';
import { sizeOf } from './starts';

/** A longer chain costs much to price and is seldom kept. */
export const LONGEST_CHAIN = 14;

/**
 * Random changes that keep a grid free of clashes. Each answers whether it could be made; either way
 * the caller must then commit or roll back the grid.
 */
export class Moves {
  private readonly problem: Problem;
  /** The lessons of the chain being built, with where each goes and which way. */
  private readonly chain: Int32Array;
  private readonly target: Int32Array;
  private readonly goesBack: Uint8Array;
  private size = 0;
  /** By lesson: its place in `chain`, which is stale unless `chain` agrees. */
  private readonly placeInChain: Int32Array;

  constructor(
    private readonly grid: Grid,
    private readonly starts: Lists,
    private readonly random: Random,
  ) {
    this.problem = grid.problem;
    const { lessonCount } = grid.problem;
    this.chain = new Int32Array(lessonCount);
    this.target = new Int32Array(lessonCount);
    this.goesBack = new Uint8Array(lessonCount);
    this.placeInChain = new Int32Array(lessonCount);
  }

  randomStart(lesson: number): number {
    const { offsets, items } = this.starts;
    return items[offsets[lesson] + this.random.below(offsets[lesson + 1] - offsets[lesson])];
  }

  /**
   * A Kempe chain: the lesson goes to the slot, whatever is in its way goes back by the same distance,
   * whatever is in their way goes forth, and so on. One lesson is a move, and two are a swap.
   * With `keepRooms`, a lesson that holds a mover's room is in its way too.
   */
  shift(lesson: number, slot: number, mostLessons: number, keepRooms: boolean): boolean {
    const { grid, problem, chain, target } = this;
    const { start, dayShift, periodBits } = grid;
    const from = start[lesson];
    if (from === slot) return false;
    const days = (slot >> dayShift) - (from >> dayShift);
    const periods = (slot & periodBits) - (from & periodBits);
    // A lesson that slides by less than its length is jumped over by those that it pushes.
    const slides = days === 0 && Math.abs(periods) < problem.length[lesson];
    const periodsBack = slides ? Math.sign(periods) * problem.length[lesson] : periods;
    this.size = 0;
    this.join(lesson, slot, 0);
    const limit = mostLessons + this.size - 1;
    for (let at = 0; at < this.size; at++) {
      const back = this.goesBack[at] === 0;
      const mover = chain[at];
      const dayStep = back ? -days : days;
      const periodStep = back ? -periodsBack : periods;
      if (!this.pull(problem.clashTracks, mover, at, dayStep, periodStep, limit)) return false;
      if (
        keepRooms &&
        !this.pull(problem.venueTracks, grid.venue[mover], at, dayStep, periodStep, limit)
      )
        return false;
    }
    for (let at = 0; at < this.size; at++) grid.remove(chain[at]);
    for (let at = 0; at < this.size; at++) if (!this.settle(chain[at], target[at])) return false;
    return true;
  }

  /** The lesson goes to the slot, and each lesson in its way to any start that is free for it. */
  push(lesson: number, slot: number, mostEvicted: number): boolean {
    const { grid, problem, chain } = this;
    const { clashTracks, slots, length, nextTied, leader } = problem;
    if (grid.start[lesson] === slot) return false;
    grid.removeRing(lesson);
    this.size = 0;
    let member = lesson;
    do {
      for (let at = clashTracks.offsets[member]; at < clashTracks.offsets[member + 1]; at++) {
        for (let step = 0; step < length[member]; step++) {
          const owner = grid.owner[clashTracks.items[at] * slots + slot + step];
          if (owner === NOBODY) continue;
          if (this.size === mostEvicted) return false;
          chain[this.size++] = leader[owner];
          grid.removeRing(owner);
        }
      }
    } while ((member = nextTied[member]) !== lesson);
    if (!this.settleRing(lesson, slot)) return false;
    for (let at = 0; at < this.size; at++) this.settleAnywhere(chain[at]);
    return true;
  }

  /** The lesson takes another of its venues. One lesson that holds it gets another in turn. */
  changeVenue(lesson: number, venue: number): boolean {
    const { grid } = this;
    const { venueTracks, slots, length } = this.problem;
    const slot = grid.start[lesson];
    const vacated = grid.venue[lesson];
    if (venue === vacated) return false;
    let holder = NOBODY;
    for (let at = venueTracks.offsets[venue]; at < venueTracks.offsets[venue + 1]; at++) {
      for (let step = 0; step < length[lesson]; step++) {
        const owner = grid.owner[venueTracks.items[at] * slots + slot + step];
        if (owner === NOBODY || owner === lesson || owner === holder) continue;
        if (holder !== NOBODY) return false;
        holder = owner;
      }
    }
    if (!grid.isVenueOpen(lesson, slot, venue)) return false;
    const holderSlot = holder === NOBODY ? UNPLACED : grid.start[holder];
    grid.remove(lesson);
    if (holder !== NOBODY) grid.remove(holder);
    grid.place(lesson, slot, venue);
    if (holder === NOBODY) return true;
    const swaps =
      this.mayHave(holder, vacated) &&
      grid.isVenueFree(holder, holderSlot, vacated) &&
      this.random.below(4) !== 0;
    const next = swaps ? vacated : this.cheapestFreeVenue(holder, holderSlot);
    if (next !== NOBODY) grid.place(holder, holderSlot, next);
    return next !== NOBODY;
  }

  hasOtherVenues(lesson: number): boolean {
    return sizeOf(this.problem.profileVenues, this.problem.profile[lesson]) > 1;
  }

  randomVenue(lesson: number): number {
    const { profileVenues, profile } = this.problem;
    return profileVenues.items[
      profileVenues.offsets[profile[lesson]] +
        this.random.below(sizeOf(profileVenues, profile[lesson]))
    ];
  }

  private mayHave(lesson: number, venue: number): boolean {
    const { venueCost, venueCount, profile } = this.problem;
    return venueCost[profile[lesson] * venueCount + venue] !== Infinity;
  }

  private join(lesson: number, slot: number, goesBack: number): void {
    let member = lesson;
    do {
      this.placeInChain[member] = this.size;
      this.chain[this.size] = member;
      this.target[this.size] = slot;
      this.goesBack[this.size++] = goesBack;
    } while ((member = this.problem.nextTied[member]) !== lesson);
  }

  /** Adds to the chain whatever holds one list's tracks where the mover at `place` is going. */
  private pull(
    { offsets, items }: Lists,
    list: number,
    place: number,
    dayStep: number,
    periodStep: number,
    limit: number,
  ): boolean {
    const { grid, chain, placeInChain } = this;
    const { owner, start, dayShift, periodBits } = grid;
    const { slots, days, periods } = this.problem;
    const length = this.problem.length[chain[place]];
    for (let at = offsets[list], end = offsets[list + 1]; at < end; at++) {
      for (
        let cell = items[at] * slots + this.target[place], last = cell + length;
        cell < last;
        cell++
      ) {
        const other = owner[cell];
        if (
          other === NOBODY ||
          (placeInChain[other] < this.size && chain[placeInChain[other]] === other)
        )
          continue;
        const day = (start[other] >> dayShift) + dayStep;
        const period = (start[other] & periodBits) + periodStep;
        if (this.size >= limit || day < 0 || day >= days || period < 0 || period >= periods)
          return false;
        if (!grid.mayStart(other, (day << dayShift) | period)) return false;
        this.join(other, (day << dayShift) | period, this.goesBack[place] ^ 1);
      }
    }
    return true;
  }

  /** Places an unplaced lesson in the venue it last had if that is free, else in the cheapest that is. */
  private settle(lesson: number, slot: number): boolean {
    const { grid } = this;
    if (!grid.isFree(lesson, slot)) return false;
    let venue = grid.venue[lesson];
    const { profileVenues, profile } = this.problem;
    if (!this.hasOtherVenues(lesson))
      venue = profileVenues.items[profileVenues.offsets[profile[lesson]]];
    else if (venue === NO_ROOM || !grid.isVenueFree(lesson, slot, venue))
      venue = this.cheapestFreeVenue(lesson, slot);
    if (venue === NOBODY) return false;
    grid.place(lesson, slot, venue);
    return true;
  }

  private settleRing(lesson: number, slot: number): boolean {
    let member = lesson;
    do if (!this.settle(member, slot)) return false;
    while ((member = this.problem.nextTied[member]) !== lesson);
    return true;
  }

  /** Leaves the ring unplaced if no start is free. */
  private settleAnywhere(lesson: number): void {
    const first = this.starts.offsets[lesson];
    const count = sizeOf(this.starts, lesson);
    const offset = this.random.below(count);
    for (let step = 0; step < count; step++) {
      if (this.settleRing(lesson, this.starts.items[first + ((offset + step) % count)])) return;
      this.grid.removeRing(lesson);
    }
  }

  private cheapestFreeVenue(lesson: number, slot: number): number {
    const { problem, grid } = this;
    const { offsets, items } = problem.profileVenues;
    const row = problem.profile[lesson] * problem.venueCount;
    let best = NOBODY;
    let bestCost = Infinity;
    let ties = 0;
    for (
      let at = offsets[problem.profile[lesson]], end = offsets[problem.profile[lesson] + 1];
      at < end;
      at++
    ) {
      const venue = items[at];
      if (
        problem.startCost[problem.startRow[lesson] + slot] + problem.venueCost[row + venue] >
        bestCost
      )
        break;
      if (!grid.isVenueFree(lesson, slot, venue)) continue;
      const cost = placementCost(problem, lesson, slot, venue);
      if (cost < bestCost) ties = 0;
      // A room beats none at the same cost.
      if (
        cost > bestCost ||
        (cost === bestCost && venue === NO_ROOM) ||
        (++ties > 1 && this.random.below(ties) !== 0)
      )
        continue;
      best = venue;
      bestCost = cost;
    }
    return best;
  }
}
