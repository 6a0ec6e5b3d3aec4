import type { Corrections } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import type { Reading } from './header';

export type Cells = Partial<Record<Meaning, string>>;

/** A record as a layout gives it. A cell is undefined if the sheet has no such column. */
export interface Entry {
  place: string;
  cells: Cells;
}

/** What the sheets hold, in the terms of the plain tables. */
export interface Entries {
  Courses: Entry[];
  Teachers: Entry[];
  Groups: Entry[];
  Rooms: Entry[];
  Enrolments: Entry[];
  Week: Entry[];
  /** The rows of a timetable. */
  Lessons: Entry[];
  /** The days and periods that grids of availability name. */
  Slots: Entry[];
}

/** A sheet, with what has been made of it. */
export interface Source {
  reading: Reading;
  headers: string[];
  corrections: Corrections;
  entries: Partial<Entries>;
}
