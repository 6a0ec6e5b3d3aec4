import { isBetter, type Score, type Scored } from './best';

const enum Field {
  Broken,
  Cost,
  Moves,
  /** When the island first broke no must that it could keep, as a `Date.now()`; 0 until then. */
  ValidAt,
  Count,
}

/** The memory behind a `Board`: it crosses to the workers without being copied. */
export interface BoardMemory {
  lessonCount: number;
  /** By island: 0 before its first post, and odd while one is being written. */
  versions: Int32Array;
  fields: Float64Array;
  /** By island: starts, then venues. */
  solutions: Int32Array;
}

export function createBoardMemory(islands: number, lessonCount: number): BoardMemory {
  return {
    lessonCount,
    versions: new Int32Array(new SharedArrayBuffer(4 * islands)),
    fields: new Float64Array(new SharedArrayBuffer(8 * islands * Field.Count)),
    solutions: new Int32Array(new SharedArrayBuffer(4 * islands * 2 * lessonCount)),
  };
}

const READ_ATTEMPTS = 100;

/** Where each island posts its best timetable, for the other islands and the main thread to read. */
export class Board {
  constructor(private readonly memory: BoardMemory) {}

  post(island: number, best: Scored): void {
    const { versions, fields, solutions, lessonCount } = this.memory;
    Atomics.add(versions, island, 1);
    solutions.set(best.start, island * 2 * lessonCount);
    solutions.set(best.venue, (island * 2 + 1) * lessonCount);
    fields[island * Field.Count + Field.Broken] = best.broken;
    fields[island * Field.Count + Field.Cost] = best.cost;
    Atomics.add(versions, island, 1);
  }

  postMoves(island: number, moves: number): void {
    this.memory.fields[island * Field.Count + Field.Moves] = moves;
  }

  postValid(island: number): void {
    this.memory.fields[island * Field.Count + Field.ValidAt] ||= Date.now();
  }

  get moves(): number {
    return this.column(Field.Moves).reduce((sum, moves) => sum + moves, 0);
  }

  get validAt(): number | null {
    const times = this.column(Field.ValidAt).filter(Boolean);
    return times.length > 0 ? Math.min(...times) : null;
  }

  /** A copy of the best post, if it beats `rival`. */
  bestPost(rival: Score = { broken: Infinity, cost: Infinity }): Scored | null {
    let best: Scored | null = null;
    for (let island = 0; island < this.memory.versions.length; island++)
      best = this.read(island, best ?? rival) ?? best;
    return best;
  }

  /** Takes no lock, so an island that dies while posting holds nobody up. */
  private read(island: number, rival: Score): Scored | null {
    const { versions, fields, solutions, lessonCount } = this.memory;
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const version = Atomics.load(versions, island);
      if (version % 2 === 1) continue;
      const score = {
        broken: fields[island * Field.Count + Field.Broken],
        cost: fields[island * Field.Count + Field.Cost],
      };
      if (version === 0 || !isBetter(score, rival)) return null;
      const both = solutions.slice(island * 2 * lessonCount, (island + 1) * 2 * lessonCount);
      if (Atomics.load(versions, island) !== version) continue;
      return { ...score, start: both.subarray(0, lessonCount), venue: both.subarray(lessonCount) };
    }
    return null;
  }

  private column(field: Field): number[] {
    return Array.from(
      this.memory.versions,
      (_, island) => this.memory.fields[island * Field.Count + field],
    );
  }
}
