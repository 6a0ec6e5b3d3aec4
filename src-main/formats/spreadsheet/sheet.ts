import { Problems } from '../text/problems';

export interface SheetRow {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
  /** By column, why a cell's text cannot be trusted. It matters only if the column is read. */
  faults?: Map<number, string>;
}

/** A worksheet or a text file, as text. It knows nothing of what its cells mean. */
export interface Sheet {
  /** `school.xlsx, sheet "Courses"`, or just `courses.csv`. */
  place: string;
  /** Set for a text file, where a stray separator shifts the cells after it. */
  separator?: string;
  /** Empty rows are left out. */
  rows: SheetRow[];
}

/** What an import has to tell the user: problems stop it, notes do not. */
export class Report extends Problems {
  readonly notes: string[] = [];

  note(text: string): void {
    this.notes.push(text);
  }
}

/** Drops invisible characters and spare spaces. Line breaks stay, as they separate a list. */
export function cleanCell(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
}

export function rowPlace(sheet: Sheet, row: SheetRow): string {
  return `${sheet.place}, row ${row.number}`;
}

/** A, B… Z, AA… */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}
