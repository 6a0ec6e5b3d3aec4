import { ARROW_STEPS } from '../../components/arrows';
import type { Position } from './selection';

/** Where a key of movement leads, or null for any other key. The last row is the empty one. */
export function destination(
  event: KeyboardEvent,
  from: Position,
  last: Position,
  pageRows: number,
): Position | null {
  const isFar = event.ctrlKey || event.metaKey;
  const lastFilled = Math.max(last.row - 1, 0);
  const step = ARROW_STEPS[event.key];
  if (step && !isFar) return { row: from.row + step.down, column: from.column + step.across };
  const places: Record<string, Partial<Position> | undefined> = {
    ArrowUp: { row: 0 },
    ArrowDown: { row: Math.max(lastFilled, from.row) },
    ArrowLeft: { column: 0 },
    ArrowRight: { column: last.column },
    PageUp: { row: from.row - pageRows },
    PageDown: { row: from.row + pageRows },
    Home: { column: 0, ...(isFar && { row: 0 }) },
    End: { column: last.column, ...(isFar && { row: lastFilled }) },
  };
  const place = places[event.key];
  return place ? { ...from, ...place } : null;
}

/** The next cell in reading order, or the previous; null beyond either end. */
export function tabbed(
  { row, column }: Position,
  last: Position,
  backwards: boolean,
): Position | null {
  const width = last.column + 1;
  const place = row * width + column + (backwards ? -1 : 1);
  if (place < 0 || place >= (last.row + 1) * width) return null;
  return { row: Math.floor(place / width), column: place % width };
}

/** A character, an accent or the start of an input method's word. AltGr counts as Ctrl and Alt. */
export function startsTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (metaKey || (ctrlKey && !altKey)) return false;
  return [...key].length === 1 || key === 'Dead' || key === 'Process';
}
