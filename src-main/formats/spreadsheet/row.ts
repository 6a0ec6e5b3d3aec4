import type { Column, ColumnOf, TableName } from '@shared/tables/columns';
import { splitList } from '@shared/tables/names';
import { quoted } from '../text/problems';
import type { Report } from './sheet';

const LARGEST_COUNT = 1_000_000;
/** What people type to say that a cell is empty. */
export const NOTHING = /^([-–—]+|n\/a)$/i;

/** With ASCII's digits and signs in place of Arabic, Persian and full-width ones. */
export function plainDigits(text: string): string {
  return text.normalize('NFKC').replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** `4`, `4.0` or `4,0`. Three zeros are refused, as `4.000` may be four thousand. */
export function wholeNumber(text: string): number | null {
  const digits = /^(\d+)([.,]0{1,2})?$/.exec(plainDigits(text))?.[1];
  return digits === undefined ? null : Number(digits);
}

/** One record of a table, whatever layout it came from. A cell that cannot be read is reported. */
export class Row<Name extends TableName> {
  constructor(
    readonly place: string,
    readonly cells: Partial<Record<Column, string>>,
    private readonly report: Report,
  ) {}

  fail(cause: string): void {
    this.report.add(this.place, cause);
  }

  /** A row that edits a record holds only the cells to change. */
  has(column: ColumnOf<Name>): boolean {
    return this.cells[column] !== undefined;
  }

  /** The cell with its line breaks. */
  lines(column: ColumnOf<Name>): string {
    const text = this.cells[column] ?? '';
    return NOTHING.test(text) ? '' : text;
  }

  text(column: ColumnOf<Name>): string {
    return this.lines(column).replaceAll('\n', ' ');
  }

  required(column: ColumnOf<Name>): string {
    const text = this.text(column);
    if (text === '') this.fail(`${column} is empty.`);
    return text;
  }

  list(column: ColumnOf<Name>, isKnown: (name: string) => boolean = () => false): string[] {
    return splitList(this.lines(column), isKnown);
  }

  /** Null when the cell is empty or wrong. */
  count(column: ColumnOf<Name>, most = LARGEST_COUNT): number | null {
    const text = this.text(column);
    if (text === '') return null;
    const count = wholeNumber(text);
    if (count !== null && count <= most) return count;
    const wanted = count === null ? 'a whole number, such as 4' : `at most ${most}`;
    this.fail(`${column} is ${quoted(text)}, but must be ${wanted}.`);
    return null;
  }
}

/** What a layout makes of the sheets, and all that the school is built from. */
export type Tables = { [Name in TableName]: Row<Name>[] };
