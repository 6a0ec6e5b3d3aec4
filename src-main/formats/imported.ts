import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** The week's size, for input that does not give it. */
export interface ImportOptions {
  days: number | null;
  periods: number | null;
}

export interface Imported {
  school: School;
  /** Empty unless the input holds a timetable. */
  placements: Placements;
  /** What was assumed or passed over, for the user to read. */
  notes: string[];
}
