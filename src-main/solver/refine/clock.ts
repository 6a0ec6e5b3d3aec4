import { isRaised, type StopFlag } from '../stop-flag';

/** Counts the moves made since the last call, and answers whether to go on. */
export type Pace = (moves: number) => boolean;

/** About as many as take a millisecond. */
const MOVES_PER_TICK = 1000;

export interface Allowance {
  stop: StopFlag;
  /** As a `Date.now()`. */
  endsAt: number;
  /** Replaces `endsAt` when set. */
  moves: number | null;
}

/** An island's time, in ticks: milliseconds, or thousands of moves in a run that is to be repeated exactly. */
export class Clock {
  moves = 0;
  now = 0;
  readonly end: number;
  private readonly startedAt = Date.now();

  constructor(private readonly allowance: Allowance) {
    const { moves, endsAt } = allowance;
    this.end = moves === null ? Math.max(0, endsAt - this.startedAt) : moves / MOVES_PER_TICK;
  }

  get left(): number {
    return Math.max(0, this.end - this.now);
  }

  advance(moves: number): void {
    this.moves += moves;
    if (isRaised(this.allowance.stop)) this.now = this.end;
    else
      this.now =
        this.allowance.moves === null ? Date.now() - this.startedAt : this.moves / MOVES_PER_TICK;
  }
}
