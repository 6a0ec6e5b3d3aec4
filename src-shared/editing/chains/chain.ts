import type { Move } from '../../calls/lessons';
import type { Id } from '../../model/basics';
import type { Violation } from '../../rules/evaluate';

/** What a chain is for: to start a lesson in a slot, or to mend a broken must. */
export type ChainGoal =
  | { kind: 'slot'; lessonId: Id; day: number; period: number }
  | { kind: 'violation'; violation: Violation };

/** Moves that are made together, and that break no must which held before. */
export interface Chain {
  /** The lesson asked about comes first. Empty if the goal is met already. */
  moves: Move[];
  /** How many musts of the whole timetable are still broken after it. */
  brokenMusts: number;
  /** What it adds to the cost of the wishes; below 0 if it saves. */
  costChange: number;
}

export interface ChainAnswer {
  /** Fewest moves first, then fewest broken musts, then cheapest. */
  chains: Chain[];
  /** False if the search ran out of time, so that there may be chains that it did not see. */
  complete: boolean;
  /** With no chain, what is known to stand in the way, as sentences. */
  obstacles: string[];
}
