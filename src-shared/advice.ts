import type { Id } from './model/basics';
import type { Placements } from './model/timetable';

/** Where in the window something can be mended. */
export type Place =
  | { at: 'rule'; id: Id }
  | { at: 'lock'; id: Id }
  | { at: 'Courses' | 'Teachers' | 'Groups' | 'Rooms'; id: Id };

export interface Mention {
  text: string;
  place: Place;
}

/** Musts and lessons that cannot be met together. */
export interface Cause {
  message: string;
  /** Otherwise a search merely found no way. */
  proved: boolean;
  /** Rules and locks, the likeliest to be at fault first. */
  musts: Mention[];
  /** The teachers, groups or rooms that it is about, and then the courses. */
  about: Mention[];
}

/** A small change to the school, with which a valid timetable was found. */
interface Relaxation {
  /** Such as "Free T07 on Thu 3". Most relaxations have one step. */
  steps: string[];
}

export interface Explanation {
  /** `possible`: the search found a valid timetable after all. `unproved`: nothing was found, but one may exist. */
  verdict: 'possible' | 'impossible' | 'unproved';
  causes: Cause[];
  /** The smallest first. */
  relaxations: Relaxation[];
  stopped: boolean;
}

/** A repaired timetable, which is not saved until it is accepted. */
export interface Repair {
  placements: Placements;
  brokenMusts: string[];
  cost: number;
  /** "Maths (7A, AB)", for each course that was given a teacher in place of its `?`. */
  staffed: string[];
}

/** From 0, which moves the fewest lessons, to this, at which a move costs nothing. */
export const MOST_FREEDOM = 10;

/** The longest that Find the cause takes, unless told otherwise. */
export const EXPLAINING_SECONDS = 25;
