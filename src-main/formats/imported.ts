import type { ImportChoices } from '@shared/importing/choices';
import type { SkippedRow } from '@shared/importing/preview';
import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** The week's size, for input that does not give it. */
  days: number | null;
  periods: number | null;
  /** The size to take, in place of a guess, where those are null. */
  usual?: { days: number; periods: number };
  choices?: ImportChoices;
}

export interface Imported {
  school: School;
  /** Empty unless the input holds a timetable. */
  placements: Placements;
  /** What was assumed or passed over, for the user to read. */
  notes: string[];
  /** Set for spreadsheets. */
  skipped?: SkippedRow[];
}
