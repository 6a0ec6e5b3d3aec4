import type { Lists } from './lists';
import type { Measure } from './measures';

export const UNPLACED = -1;
export const NOBODY = -1;
/** The venue of a lesson that has no room. */
export const NO_ROOM = 0;

/** How many times its weight a firm wish counts in a run that ends at the first valid timetable. */
export const FIRM_FACTOR = 20;

/** How much one unit of a breach counts. */
export interface Strength {
  must: boolean;
  /** For a wish its weight, for a must 1; times the number of units that were merged into one. */
  weight: number;
}

/** A rule on one track's week: its amount is the sum of a measure over the days, less an allowance. */
export interface Term extends Strength {
  measure: Measure;
  limit: number;
  extra: number;
  allowance: number;
}

/** Terms by column. Those of track `t` run from `offsets[t]` to `offsets[t + 1]`, musts first. */
export interface Terms {
  offsets: Int32Array;
  measure: Uint8Array;
  limit: Int32Array;
  extra: Int32Array;
  allowance: Int32Array;
  must: Uint8Array;
  weight: Float64Array;
}

/** A rule on a set of lessons, priced by the function of that name in `criteria/`. */
export interface CriterionSpec extends Strength {
  name: string;
  /** Every lesson whose move can change the amount. */
  lessons: Int32Array;
  limit: number;
  /** Whatever else the function needs: see its comment. */
  data: Int32Array;
}

/** Criteria by column, musts first. `kind` is a place in `names`. */
export interface CriterionTable {
  names: string[];
  kind: Uint8Array;
  must: Uint8Array;
  weight: Float64Array;
  limit: Int32Array;
  lessons: Lists;
  data: Lists;
}

/**
 * A school as flat arrays, which `share` lets every thread read in place.
 *
 * Lessons are numbered from 0. A slot is `day << dayShift | period`. A *track* is anything that holds
 * one lesson at a time: a teacher, a unit, a real room, a person's lessons with one tag, or lessons
 * that must never overlap. A *venue* is what a lesson can be given: no room, a room, or a combined
 * room with one choice of its parts.
 */
export interface Problem {
  days: number;
  periods: number;
  dayShift: number;
  /** `days << dayShift`. */
  slots: number;
  /** By day. */
  breaks: Int32Array;

  lessonCount: number;
  length: Int32Array;
  /** By lesson and day, the periods at which it may start. Tied lessons have the same. */
  allowedStarts: Int32Array;
  /** Lessons that must start together form a ring, and move as one. */
  nextTied: Int32Array;
  /** The lowest lesson of each ring. */
  leader: Int32Array;
  /** Where a lesson's row of `startCost`, by slot, begins. */
  startRow: Int32Array;
  startCost: Float64Array;
  /** In a repair, what `startCost` charges for leaving the old start. Otherwise 0. */
  moveCost: number;

  trackCount: number;
  /** By lesson; its rooms are not among them. */
  tracks: Lists;
  /** By lesson, the fewer tracks that suffice to find its clashes, with its room if it has no choice. */
  clashTracks: Lists;
  /** By track and day, the periods that can be gaps. */
  open: Int32Array;
  /** By track, the periods of all its lessons. */
  load: Int32Array;
  terms: Terms;
  criteria: CriterionTable;

  venueCount: number;
  venueTracks: Lists;
  /** By venue: a number for its named room, or -1. Venues of one combined room share it. */
  venueRoom: Int32Array;
  /** By venue: a number for its building, or -1. */
  venueBuilding: Int32Array;
  /** By venue and day. */
  venueClosed: Int32Array;
  /** By venue and slot; empty when no wish keeps a room free. */
  venueSlotCost: Float64Array;
  /** By lesson. Lessons with the same choice of venues at the same costs share a profile. */
  profile: Int32Array;
  /** By profile, cheapest first. */
  profileVenues: Lists;
  /** By profile and venue; Infinity where it is no choice. */
  venueCost: Float64Array;
}

/** A timetable of a `Problem`, by lesson. */
export interface Solution {
  start: Int32Array;
  venue: Int32Array;
}
