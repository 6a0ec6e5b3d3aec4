import { runMask } from './bits';
import { NO_ROOM, NOBODY, UNPLACED, type Problem, type Solution } from './problem';

/**
 * A timetable under search. It may be partial but never has a clash: each slot of a track has at most
 * one owner. Changes are journalled until `commit` or `rollback`, and nothing here allocates.
 */
export class Grid implements Solution {
  readonly start: Int32Array;
  readonly venue: Int32Array;
  /** By track and slot. */
  readonly owner: Int32Array;
  /** By track and day. */
  readonly busy: Int32Array;
  /** The lessons touched since the last commit, each once. */
  readonly changed: Int32Array;
  changedCount = 0;
  /** By lesson, as of the last commit; only meaningful for those in `changed`. */
  readonly oldStart: Int32Array;
  readonly oldVenue: Int32Array;
  readonly dayShift: number;
  /** `slot & periodBits` is the period. */
  readonly periodBits: number;
  private readonly isChanged: Uint8Array;

  constructor(readonly problem: Problem) {
    const { lessonCount, trackCount, slots, days, dayShift } = problem;
    this.start = new Int32Array(lessonCount).fill(UNPLACED);
    this.venue = new Int32Array(lessonCount).fill(NO_ROOM);
    this.owner = new Int32Array(trackCount * slots).fill(NOBODY);
    this.busy = new Int32Array(trackCount * days);
    this.changed = new Int32Array(lessonCount);
    this.oldStart = new Int32Array(lessonCount);
    this.oldVenue = new Int32Array(lessonCount);
    this.isChanged = new Uint8Array(lessonCount);
    this.dayShift = dayShift;
    this.periodBits = (1 << dayShift) - 1;
  }

  mayStart(lesson: number, slot: number): boolean {
    const { allowedStarts, days } = this.problem;
    return (
      ((allowedStarts[lesson * days + (slot >> this.dayShift)] >> (slot & this.periodBits)) & 1) ===
      1
    );
  }

  /** Whether the lesson's people are free for it at that start. */
  isFree(lesson: number, slot: number): boolean {
    const { offsets, items } = this.problem.clashTracks;
    return this.areFree(
      items,
      offsets[lesson],
      offsets[lesson + 1],
      slot,
      this.problem.length[lesson],
    );
  }

  /** A lesson that has one start and one venue is not kept out by a closed room: a lock put it there. */
  isVenueOpen(lesson: number, slot: number, venue: number): boolean {
    const { venueClosed, days, length, profile, profileVenues } = this.problem;
    const closed = venueClosed[venue * days + (slot >> this.dayShift)];
    if ((closed & runMask(slot & this.periodBits, length[lesson])) === 0) return true;
    return (
      profileVenues.offsets[profile[lesson] + 1] - profileVenues.offsets[profile[lesson]] === 1
    );
  }

  isVenueFree(lesson: number, slot: number, venue: number): boolean {
    const { offsets, items } = this.problem.venueTracks;
    return (
      this.areFree(items, offsets[venue], offsets[venue + 1], slot, this.problem.length[lesson]) &&
      this.isVenueOpen(lesson, slot, venue)
    );
  }

  /** The lesson must be unplaced, and its people and venue free. */
  place(lesson: number, slot: number, venue: number): void {
    this.journal(lesson);
    this.start[lesson] = slot;
    this.venue[lesson] = venue;
    this.toggle(lesson, lesson);
  }

  /** The lesson must be placed. */
  remove(lesson: number): void {
    this.journal(lesson);
    this.toggle(lesson, NOBODY);
    this.start[lesson] = UNPLACED;
  }

  /** Removes a lesson and those tied to it. */
  removeRing(lesson: number): void {
    let member = lesson;
    do {
      if (this.start[member] !== UNPLACED) this.remove(member);
      member = this.problem.nextTied[member];
    } while (member !== lesson);
  }

  commit(): void {
    for (let at = 0; at < this.changedCount; at++) this.isChanged[this.changed[at]] = 0;
    this.changedCount = 0;
  }

  rollback(): void {
    const { changed, changedCount, start } = this;
    for (let at = 0; at < changedCount; at++) {
      if (start[changed[at]] !== UNPLACED) this.toggle(changed[at], NOBODY);
    }
    for (let at = 0; at < changedCount; at++) {
      const lesson = changed[at];
      start[lesson] = this.oldStart[lesson];
      this.venue[lesson] = this.oldVenue[lesson];
      if (start[lesson] !== UNPLACED) this.toggle(lesson, lesson);
    }
    this.commit();
  }

  /** Becomes a solution that came from a grid of the same problem. The change is left to commit. */
  load({ start, venue }: Solution): void {
    for (let lesson = 0; lesson < start.length; lesson++) {
      if (this.start[lesson] !== UNPLACED) this.remove(lesson);
    }
    for (let lesson = 0; lesson < start.length; lesson++) {
      if (start[lesson] !== UNPLACED) this.place(lesson, start[lesson], venue[lesson]);
    }
  }

  private areFree(
    tracks: Int32Array,
    from: number,
    to: number,
    slot: number,
    length: number,
  ): boolean {
    const { busy } = this;
    const { days } = this.problem;
    const day = slot >> this.dayShift;
    const mask = runMask(slot & this.periodBits, length);
    for (let at = from; at < to; at++)
      if ((busy[tracks[at] * days + day] & mask) !== 0) return false;
    return true;
  }

  private journal(lesson: number): void {
    if (this.isChanged[lesson] === 1) return;
    this.isChanged[lesson] = 1;
    this.changed[this.changedCount++] = lesson;
    this.oldStart[lesson] = this.start[lesson];
    this.oldVenue[lesson] = this.venue[lesson];
  }

  /** Flips the lesson's periods on its tracks and rooms, and writes their new owner. */
  private toggle(lesson: number, newOwner: number): void {
    const { busy, owner } = this;
    const { tracks, venueTracks, days, slots } = this.problem;
    const slot = this.start[lesson];
    const length = this.problem.length[lesson];
    const day = slot >> this.dayShift;
    const mask = runMask(slot & this.periodBits, length);
    for (let at = tracks.offsets[lesson], end = tracks.offsets[lesson + 1]; at < end; at++) {
      const track = tracks.items[at];
      busy[track * days + day] ^= mask;
      for (let step = 0; step < length; step++) owner[track * slots + slot + step] = newOwner;
    }
    const venue = this.venue[lesson];
    for (
      let at = venueTracks.offsets[venue], end = venueTracks.offsets[venue + 1];
      at < end;
      at++
    ) {
      const track = venueTracks.items[at];
      busy[track * days + day] ^= mask;
      for (let step = 0; step < length; step++) owner[track * slots + slot + step] = newOwner;
    }
  }
}
