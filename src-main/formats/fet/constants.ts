/** The capacity that FET gives a room whose size nobody entered. */
export const UNLIMITED_SEATS = 30_000;

export const START_LOCK = 'ConstraintActivityPreferredStartingTime';
export const ROOM_LOCK = 'ConstraintActivityPreferredRoom';
export const BREAKS = 'ConstraintBreakTimes';
export const BASIC_TIME = 'ConstraintBasicCompulsoryTime';
export const BASIC_SPACE = 'ConstraintBasicCompulsorySpace';

/** Drops the dust that scaling by 100 leaves, so that a weight survives the trip both ways. */
export function tidyWeight(weight: number): number {
  return Number(weight.toPrecision(12));
}
