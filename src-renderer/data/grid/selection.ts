import { computed, reactive, shallowRef, watch } from 'vue';
import { clamp } from '../../components/arrows';

export interface Position {
  row: number;
  column: number;
}

/** First and last included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Selection {
  /** The cell that typing goes to. */
  readonly cursor: Position;
  /** The opposite corner of the range, which Shift moves. */
  readonly corner: Position;
  readonly area: Area;
  select(cursor: Position, corner?: Position): void;
}

/** A cursor and a range that stay inside a grid whose last cell may change. */
export function useSelection(last: () => Position): Selection {
  const cursor = shallowRef<Position>({ row: 0, column: 0 });
  const corner = shallowRef<Position>(cursor.value);

  function select(from: Position, to = from): void {
    [cursor.value, corner.value] = [from, to].map(({ row, column }) => ({
      row: clamp(row, last().row),
      column: clamp(column, last().column),
    }));
  }

  const area = computed((): Area => {
    const [a, b] = [cursor.value, corner.value];
    return {
      top: Math.min(a.row, b.row),
      left: Math.min(a.column, b.column),
      bottom: Math.max(a.row, b.row),
      right: Math.max(a.column, b.column),
    };
  });
  watch(
    () => area.value.bottom > last().row,
    () => select(cursor.value, corner.value),
  );
  return reactive({ cursor, corner, area, select });
}
