import { remember } from '@shared/model/remember';
import { Grid } from '../problem/grid';
import { NOBODY, UNPLACED, type Problem, type Solution } from '../problem/problem';

export const enum Standing {
  /** Where the user has it, and free to move. */
  Home,
  /** Taken out, and in need of a place. */
  Lifted,
  /** Given its new place, for good. */
  Moved,
  /** Given a new place, which it may have to leave again. */
  Tried,
  /** At home, and to stay there. */
  Kept,
}

export interface Spot {
  lesson: number;
  start: number;
  venue: number;
}

/** A chain in the making, as what it adds to a shorter one. */
export interface Link {
  before: Link | null;
  placed: Spot | null;
  lifted: readonly number[];
  kept: readonly number[];
  /** Whether the lesson that it places can move again. */
  tentative?: boolean;
}

/** The chain that makes these moves and no others. */
export function chainOf(spots: Spot[]): Link | null {
  return spots.reduce<Link | null>(
    (before, placed) => ({ before, placed, lifted: [placed.lesson], kept: [] }),
    null,
  );
}

/** The user's timetable with one chain laid over it. Unlike a plain grid, it can hold clashes. */
export class Layout extends Grid {
  readonly standing: Uint8Array;
  /** The lessons that the chain has lifted, whether or not it has placed them again. */
  touched: number[] = [];
  private kept: number[] = [];
  private readonly wanted: Solution;
  /** By track and slot, the lessons that are there besides the owner. */
  private readonly crowds = new Map<number, number[]>();

  constructor(
    problem: Problem,
    readonly home: Solution,
    private readonly locked: readonly boolean[],
  ) {
    super(problem);
    this.standing = new Uint8Array(problem.lessonCount);
    this.wanted = { start: home.start.slice(), venue: home.venue.slice() };
    this.settle([...home.start.keys()]);
  }

  isMovable(lesson: number): boolean {
    const standing = this.standing[lesson];
    return standing === Standing.Tried || (standing === Standing.Home && !this.locked[lesson]);
  }

  /** The lessons that need a place. */
  lifted(): number[] {
    return this.touched.filter((lesson) => this.standing[lesson] === Standing.Lifted);
  }

  isAtHome({ lesson, start, venue }: Spot): boolean {
    return start === this.home.start[lesson] && venue === this.home.venue[lesson];
  }

  /** Lays a chain over the timetable in place of the last one, moving only what differs. */
  show(chain: Link | null): void {
    const { standing, wanted, home, touched: previous } = this;
    for (const lesson of this.kept) standing[lesson] = Standing.Home;
    for (const lesson of previous) {
      standing[lesson] = Standing.Home;
      wanted.start[lesson] = home.start[lesson];
      wanted.venue[lesson] = home.venue[lesson];
    }
    this.touched = [];
    this.kept = [];
    // Newest first, so that a lesson's placing is seen before its lifting.
    for (let link = chain; link; link = link.before) {
      if (link.placed) {
        const { lesson, start, venue } = link.placed;
        standing[lesson] = link.tentative ? Standing.Tried : Standing.Moved;
        wanted.start[lesson] = start;
        wanted.venue[lesson] = venue;
      }
      for (const lesson of link.lifted) {
        this.touched.push(lesson);
        if (standing[lesson] !== Standing.Home) continue;
        standing[lesson] = Standing.Lifted;
        wanted.start[lesson] = UNPLACED;
      }
      for (const lesson of link.kept) {
        standing[lesson] = Standing.Kept;
        this.kept.push(lesson);
      }
    }
    this.settle(previous.concat(this.touched));
  }

  /** Adds to `found` whoever is on a track in those periods. False if one of them cannot move. */
  collect(track: number, start: number, length: number, found: number[]): boolean {
    const first = track * this.problem.slots + start;
    for (let cell = first; cell < first + length; cell++) {
      const owner = this.owner[cell];
      if (owner === NOBODY) continue;
      if (!this.evict(owner, found)) return false;
      if (this.crowds.size === 0) continue;
      if (this.crowds.get(cell)?.some((other) => !this.evict(other, found))) return false;
    }
    return true;
  }

  /** Adds a lesson to `found`, once. False if it cannot move. */
  evict(lesson: number, found: number[]): boolean {
    if (!this.isMovable(lesson)) return false;
    if (!found.includes(lesson)) found.push(lesson);
    return true;
  }

  private settle(lessons: number[]): void {
    const { start, venue, wanted } = this;
    for (const lesson of lessons) {
      if (start[lesson] === UNPLACED) continue;
      if (start[lesson] === wanted.start[lesson] && venue[lesson] === wanted.venue[lesson])
        continue;
      this.mark(lesson, false);
      start[lesson] = UNPLACED;
    }
    for (const lesson of lessons) {
      if (start[lesson] !== UNPLACED || wanted.start[lesson] === UNPLACED) continue;
      start[lesson] = wanted.start[lesson];
      venue[lesson] = wanted.venue[lesson];
      this.mark(lesson, true);
    }
  }

  private mark(lesson: number, present: boolean): void {
    const { tracks, venueTracks } = this.problem;
    const venue = this.venue[lesson];
    for (let at = tracks.offsets[lesson]; at < tracks.offsets[lesson + 1]; at++)
      this.markTrack(tracks.items[at], lesson, present);
    for (let at = venueTracks.offsets[venue]; at < venueTracks.offsets[venue + 1]; at++)
      this.markTrack(venueTracks.items[at], lesson, present);
  }

  private markTrack(track: number, lesson: number, present: boolean): void {
    const { owner, busy, crowds } = this;
    const { slots, days, length } = this.problem;
    const start = this.start[lesson];
    for (let slot = start; slot < start + length[lesson]; slot++) {
      const cell = track * slots + slot;
      if (present && owner[cell] !== NOBODY) {
        remember(crowds, cell, () => []).push(lesson);
        continue;
      }
      const crowd = present || crowds.size === 0 ? undefined : crowds.get(cell);
      if (crowd) {
        const [heir, ...others] = [owner[cell], ...crowd].filter((other) => other !== lesson);
        owner[cell] = heir;
        if (others.length > 0) crowds.set(cell, others);
        else crowds.delete(cell);
      } else {
        owner[cell] = present ? lesson : NOBODY;
        busy[track * days + (slot >> this.dayShift)] ^= 1 << (slot & this.periodBits);
      }
    }
  }
}
