import type { Layout, Meaning } from '@shared/importing/layouts';
import type { Answer } from '@shared/importing/preview';
import { remember } from '@shared/model/remember';
import type { Sheet, SheetRow } from '../sheet';

/** How many cells show what a column holds. */
const SAMPLE_CELLS = 100;

const samples = new WeakMap<SheetRow[], number[][]>();

/** By column, the places of its first filled cells, which for a rare option may be far down. */
function sampleOf({ rows }: Sheet): number[][] {
  return remember(samples, rows, () => {
    const places: number[][] = [];
    for (const [at, { cells }] of rows.entries())
      for (const [column, text] of cells.entries())
        if ((places[column] ??= []).length < SAMPLE_CELLS && text) places[column].push(at);
    return places;
  });
}

/** None, one or two rows of a sheet, taken as its header. */
export class Header {
  readonly rows: SheetRow[];

  /** The numbers of the columns, from 0. */
  readonly columns: number[];
  private readonly reaching: string[] = [];

  /** `at` counts the sheet's rows that are not empty. */
  constructor(
    readonly sheet: Sheet,
    readonly at: number,
    readonly depth: number,
  ) {
    this.rows = sheet.rows.slice(at, this.end);
    this.columns = [...sampleOf(sheet).keys()];
    for (const column of this.columns)
      this.reaching.push(this.upper(column) || this.over(column - 1));
  }

  get end(): number {
    return this.at + this.depth;
  }

  upper(column: number): string {
    return this.rows.at(0)?.cells[column] ?? '';
  }

  /** Empty where a cell is merged down over both rows. */
  lower(column: number): string {
    const text = this.rows.at(1)?.cells[column] ?? '';
    return text === this.upper(column) ? '' : text;
  }

  text(column: number): string {
    return `${this.upper(column)} ${this.lower(column)}`.trim();
  }

  /** The heading that reaches over the column, as one that is merged sideways does. */
  over(column: number): string {
    return this.reaching[column] ?? '';
  }

  /** The first filled cells below the header. */
  values(column: number): string[] {
    const below = sampleOf(this.sheet)[column]?.filter((at) => at >= this.end) ?? [];
    return below.map((at) => this.sheet.rows[at].cells[column]);
  }
}

/** The row alone, and with the one below if that could complete it. */
export function headersAt(sheet: Sheet, at: number): Header[] {
  const [row, next] = [sheet.rows.at(at), sheet.rows.at(at + 1)];
  if (!row) return [];
  const mayBeTwo = next?.number === row.number + 1 && filled(row).length > 1;
  return [...(mayBeTwo ? [new Header(sheet, at, 2)] : []), new Header(sheet, at, 1)];
}

export function filled({ cells }: SheetRow): string[] {
  return cells.filter(Boolean);
}

export type Meanings = (Meaning | null)[];

/** What a sheet is taken for. */
export interface Reading {
  layout: Layout;
  header: Header;
  /** Of each column. Null for one that is not read. */
  meanings: Meanings;
  /** Why the layout itself is unsure. */
  doubt?: { text: string; answers: Answer[] };
}
