import type { Answer, Question, SheetPreview, SkippedRow } from '@shared/importing/preview';
import { InputError } from '@shared/model/input-error';
import { Problems } from '../text/problems';

export interface SheetRow {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
  /** By column, why a cell's text cannot be trusted. It matters only if the column is read. */
  faults?: Map<number, string>;
  /** By column, the date that a cell holds, which may have been typed as a name. */
  dates?: Map<number, MonthAndDay>;
  /** By column, the last column of a cell that is merged sideways. */
  spans?: Map<number, number>;
}

export interface MonthAndDay {
  month: number;
  day: number;
}

/** A worksheet or a text file, as text. It knows nothing of what its cells mean. */
export interface Sheet {
  /** `school.xlsx, sheet "Courses"`, or just `courses.csv`. */
  place: string;
  /** That on its tab, or the file's without the extension. */
  name: string;
  file: string;
  /** Set for a text file, where a stray separator shifts the cells after it. */
  separator?: string;
  /** Empty rows are left out. */
  rows: SheetRow[];
}

export const LEAVE_OUT: Answer = { label: 'Leave the sheet out', corrections: { layout: 'none' } };

export class OpenQuestions extends InputError {
  constructor(readonly questions: Question[]) {
    super(questions.map(({ text }) => text));
  }
}

/** What an import has to tell the user: problems stop it, notes do not. */
export class Report extends Problems {
  readonly notes: string[] = [];
  readonly questions: Question[] = [];
  readonly skipped: SkippedRow[] = [];
  readonly sheets: SheetPreview[] = [];
  /** The code page of a text file that did not say its own. */
  encoding: string | null = null;

  note(text: string): void {
    this.notes.push(text);
  }

  skip(place: string, reason: string): void {
    this.skipped.push({ place, reason });
  }

  /** A sheet gets one question at a time, since the answer may settle the rest. */
  ask(sheet: Sheet, text: string, answers: Answer[]): void {
    if (!this.questions.some((earlier) => earlier.sheet === sheet.place))
      this.questions.push({
        sheet: sheet.place,
        sheetName: sheet.separator ? sheet.file : sheet.name,
        text,
        answers,
      });
  }

  /** What went wrong in a sheet that is still in question may be no fault at all. */
  override throwIfAny(): void {
    if (this.questions.length > 0) throw new OpenQuestions(this.questions);
    super.throwIfAny();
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

export function fileStem(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

/** A, B… Z, AA… */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}
