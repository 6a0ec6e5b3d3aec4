import { range, sum } from '@shared/rules/rule-kind';
import { computed, reactive, type ComputedRef } from 'vue';
import type { Sheet } from '../sheet';

export const NUMBER_WIDTH = 48;
const LOAD_WIDTH = 230;
const PADDING = 18;
const NARROWEST = 48;
const WIDEST_UNASKED = 240;
const SAMPLED_ROWS = 200;

interface Widths {
  /** For `grid-template-columns`. */
  tracks: ComputedRef<string>;
  total: ComputedRef<number>;
  /** Null fits the column to its text. */
  resize(column: number, width: number | null): void;
}

/** A column is as wide as most of its text when the table opens, until the user drags its edge. */
export function useWidths(sheet: Sheet): Widths {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = getComputedStyle(document.body).font;

  /** Enough for that share of the cells, going by a sample from all through the table. */
  function needed(column: number, share: number): number {
    const stride = Math.ceil(sheet.ids.length / SAMPLED_ROWS);
    const widths = range(0, Math.min(sheet.ids.length, SAMPLED_ROWS))
      .map((at) => sheet.text({ row: at * stride, column }))
      .filter(Boolean)
      .map((text) => ruler?.measureText(text).width ?? 0)
      .sort((a, b) => a - b);
    return Math.ceil(widths[Math.ceil(widths.length * share) - 1] ?? 0) + PADDING;
  }

  const columns = reactive(
    sheet.columns.map(({ width, isNumber }, at) => ({
      width: Math.max(width, Math.min(needed(at, 0.9), WIDEST_UNASKED)),
      stretches: !isNumber,
    })),
  );
  const all = computed(() => [
    { width: NUMBER_WIDTH, stretches: false },
    ...columns,
    ...(sheet.loadOf ? [{ width: LOAD_WIDTH, stretches: false }] : []),
  ]);
  return {
    tracks: computed(() =>
      all.value
        .map(({ width, stretches }) =>
          stretches ? `minmax(${width}px, ${width}fr)` : `${width}px`,
        )
        .join(' '),
    ),
    total: computed(() => sum(all.value.map(({ width }) => width))),
    resize(column, width) {
      const fitted = (): number => Math.max(sheet.columns[column].width, needed(column, 1));
      columns[column] = { width: Math.max(NARROWEST, width ?? fitted()), stretches: false };
    },
  };
}
