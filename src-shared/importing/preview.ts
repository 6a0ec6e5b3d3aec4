import type { Corrections, ImportChoices, Merge } from './choices';
import type { Layout, Meaning } from './layouts';

export interface Answer {
  label: string;
  corrections: Corrections;
}

/** A sheet can be read in more than one way. Nothing is imported until each has an answer. */
export interface Question {
  /** The sheet's place. */
  sheet: string;
  /** Its name, or its file's if that has no other. */
  sheetName: string;
  text: string;
  answers: Answer[];
}

export interface SkippedRow {
  place: string;
  reason: string;
}

export interface SheetPreview {
  place: string;
  name: string;
  file: string;
  /** What a choice knows the sheet by. */
  headers: string[];
  layout: Layout;
  headerRow: number;
  columns: { key: string; letter: string; meaning: Meaning | null }[];
  /** The first few. */
  rows: { number: number; cells: string[]; role: 'header' | 'read' | 'skipped' }[];
  rowCount: number;
}

/** Of one table: a line for each row that is new, changed or gone. */
export interface TableChanges {
  table: string;
  added: string[];
  changed: string[];
  gone: string[];
}

export interface ImportPreview {
  /** Those that were used: the ones given, or else the ones that the project remembers. */
  choices: ImportChoices;
  sheets: SheetPreview[];
  /** The code page of a text file that did not say its own. */
  encoding: string | null;
  questions: Question[];
  problems: string[];
  notes: string[];
  skipped: SkippedRow[];
  /** Names that may be one. */
  nearMatches: Required<Merge>[];
  /** Such as "12 courses". Empty while there are problems or questions. */
  counts: string[];
  /** For an import into the open project. */
  changes: TableChanges[];
}
