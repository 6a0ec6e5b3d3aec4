import { Diaries, startsTouching } from './diaries';
import { NO_ROOM } from './grid';
import type { WeekProblem } from './week-problem';

/** When a lesson is held. */
export interface Sitting {
  day: number;
  period: number;
  length: number;
}

const NO_PARTS: number[] = [];

/** A different room for each part, by augmenting paths; null if there is no such choice. */
function matchParts(parts: number[][], isUsable: (room: number) => boolean): number[] | null {
  const chosen = parts.map(() => NO_ROOM);
  const settle = (part: number, tried: Set<number>): boolean =>
    parts[part].some((room) => {
      if (tried.has(room) || !isUsable(room)) return false;
      tried.add(room);
      const holder = chosen.indexOf(room);
      if (holder >= 0 && !settle(holder, tried)) return false;
      chosen[part] = room;
      return true;
    });
  return parts.every((_, part) => settle(part, new Set())) ? chosen : null;
}

/** Which lesson has which room, and when rooms are free. A closed room counts as taken. */
export class RoomBook {
  readonly roomOf: Int32Array;
  readonly partsOf: number[][];
  private readonly diaries: Diaries;
  private readonly combined: Uint8Array;

  constructor(private readonly problem: WeekProblem) {
    const { lengths, rooms, days, periods, breaks } = problem;
    this.roomOf = new Int32Array(lengths.length).fill(NO_ROOM);
    this.partsOf = new Array<number[]>(lengths.length).fill(NO_PARTS);
    this.combined = Uint8Array.from(rooms, ({ parts }) => Number(parts.length > 0));
    this.diaries = new Diaries(rooms.length, days, periods);
    rooms.forEach(({ closed }, room) => {
      for (let day = 0; day < days; day++) {
        for (let left = closed[day] & ~breaks[day]; left !== 0; left &= left - 1)
          this.diaries.book(room, day, 31 - Math.clz32(left & -left), 1, 1);
      }
    });
  }

  /** The starts of a day at which none of the rooms is free for this long. */
  fullStarts(rooms: number[], day: number, length: number): number {
    let full = -1;
    for (let at = 0; at < rooms.length && full !== 0; at++) {
      const room = rooms[at];
      let taken = startsTouching(this.diaries.taken(room, day), length);
      if (this.combined[room]) {
        for (const part of this.problem.rooms[room].parts)
          taken |= this.fullStarts(part, day, length);
      }
      full &= taken;
    }
    return full;
  }

  /** Takes the room only if it is free. */
  tryTake(lesson: number, sitting: Sitting, room: number): boolean {
    if (!this.isFree(room, sitting)) return false;
    const { parts } = this.problem.rooms[room];
    const chosen =
      parts.length === 0 ? NO_PARTS : matchParts(parts, (part) => this.isFree(part, sitting));
    if (chosen) this.take(lesson, sitting, room, chosen);
    return chosen !== null;
  }

  /** Takes the cheapest free room. Failing any it goes without if it may, and else double-books. */
  takeBest(lesson: number, sitting: Sitting): boolean {
    const { rooms, optional } = this.problem.roomLists[this.problem.roomListOf[lesson]];
    for (const room of rooms) if (this.tryTake(lesson, sitting, room)) return true;
    if (optional || rooms.length === 0) return true;
    const room = rooms[lesson % rooms.length];
    const { parts } = this.problem.rooms[room];
    const chosen = matchParts(parts, () => true) ?? parts.flatMap((part) => part.slice(0, 1));
    this.take(lesson, sitting, room, chosen);
    return false;
  }

  take(lesson: number, sitting: Sitting, room: number, parts: number[]): void {
    this.roomOf[lesson] = room;
    this.partsOf[lesson] = parts;
    this.book(lesson, sitting, 1);
  }

  release(lesson: number, sitting: Sitting): void {
    this.book(lesson, sitting, -1);
    this.roomOf[lesson] = NO_ROOM;
    this.partsOf[lesson] = NO_PARTS;
  }

  private isFree(room: number, { day, period, length }: Sitting): boolean {
    return ((this.diaries.taken(room, day) >>> period) & ((1 << length) - 1)) === 0;
  }

  /** A combined room is never taken itself: only its parts are. */
  private book(lesson: number, { day, period, length }: Sitting, change: 1 | -1): void {
    const [room, parts] = [this.roomOf[lesson], this.partsOf[lesson]];
    for (const part of parts) this.diaries.book(part, day, period, length, change);
    if (parts.length === 0 && room !== NO_ROOM)
      this.diaries.book(room, day, period, length, change);
  }
}
