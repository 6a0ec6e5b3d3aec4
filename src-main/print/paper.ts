import { PAPERS, type PrintOptions } from '@shared/printing/options';
import type { Size } from './fit';

export const MARGIN = 10;
/** Between the timetables of one page, to cut along. */
const GAP = 8;
/** Taken off the height, so that rounding never spills a page. */
const SLACK = 1;
const A4_AREA = 277 * 189;

/** A page, and the one, two or four sheets on it. */
export interface Paper {
  /** Inside the margins, in millimetres. */
  page: Size;
  columns: number;
  /** In its own units, of which headings take the same number on any paper. */
  sheet: Size;
  /** Millimetres to such a unit. */
  scale: number;
}

export function paperOf({ paper, orientation, perPage }: PrintOptions): Paper {
  const sides = [PAPERS[paper].width, PAPERS[paper].height].map((side) => side - 2 * MARGIN);
  const [width, height] = orientation === 'landscape' ? sides.reverse() : sides;
  const page = { width, height: height - SLACK };
  const columns = perPage === 4 || (perPage === 2 && orientation === 'landscape') ? 2 : 1;
  const share = (length: number, count: number): number => (length - (count - 1) * GAP) / count;
  const real = { width: share(page.width, columns), height: share(page.height, perPage / columns) };
  const ratio = Math.sqrt((real.width * real.height) / A4_AREA);
  // On a small sheet the headings shrink less than the grid, so that they stay legible.
  const scale = ratio < 1 ? ratio ** 0.7 : ratio;
  return {
    page,
    columns,
    scale,
    sheet: { width: real.width / scale, height: real.height / scale },
  };
}
