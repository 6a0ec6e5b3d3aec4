import { ARROW_STEPS } from '../../components/arrows';
import type { Sheet } from '../sheet';
import { formatRange, parseRange } from './clipboard';
import { destination, startsTyping, tabbed } from './keys';
import type { Position } from './selection';

interface GridHost {
  focus(): void;
  pageRows(): number;
  deleteRows(): void;
}

interface Gestures {
  onKey(event: KeyboardEvent): void;
  onCopy(event: ClipboardEvent): void;
  onPaste(event: ClipboardEvent): void;
  /** Opens the cursor's cell with its text. */
  amend(): void;
}

/** What the keys and the clipboard do in a grid. */
export function gridGestures(sheet: Sheet, host: GridHost): Gestures {
  const { selection } = sheet;
  /** Enter after a run of Tabs returns to the column where they began, as in a spreadsheet. */
  let tabRun: { from: number; reached: Position } | null = null;
  /** After Escape, Tab leaves the grid. */
  let mayLeave = false;

  const runStart = (): number =>
    tabRun?.reached === selection.cursor ? tabRun.from : selection.cursor.column;
  const amend = (): void => void (sheet.typing ??= sheet.text(selection.cursor));

  function clear(): void {
    const { left, right } = selection.area;
    if (left === 0 && right === sheet.last.column) host.deleteRows();
    else sheet.fill(() => '');
  }

  function fillDown(): void {
    const { top, bottom } = selection.area;
    const row = top === bottom ? top - 1 : top;
    if (row >= 0) sheet.fill((column) => sheet.text({ row, column }));
  }

  function selectRows(top: number, bottom: number): void {
    selection.select({ row: top, column: 0 }, { row: bottom, column: sheet.last.column });
  }

  /** Each of these answers whether the key was its own. */
  function move(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { cursor, corner } = selection;
    const from = runStart();
    if (key === 'Tab') {
      const next = mayLeave ? null : tabbed(cursor, sheet.last, shiftKey);
      if (!next) return false;
      selection.select(next);
      tabRun = { from, reached: selection.cursor };
      // Tab from the last column has begun the next row already.
      if (next.row !== cursor.row) tabRun = null;
    } else if (key === 'Enter')
      selection.select({ row: cursor.row + (shiftKey ? -1 : 1), column: from });
    else {
      const to = destination(event, shiftKey ? corner : cursor, sheet.last, host.pageRows());
      if (!to) return false;
      selection.select(shiftKey ? cursor : to, to);
    }
    return true;
  }

  function act({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const isCommand = (ctrlKey || metaKey) && !altKey;
    const { cursor, area } = selection;
    if (key === 'F2') amend();
    else if (key === 'Delete' || key === 'Backspace') (isCommand ? host.deleteRows : clear)();
    else if (key === ' ' && shiftKey) selectRows(area.top, area.bottom);
    else if (isCommand && key.toLowerCase() === 'a') selectRows(0, sheet.last.row - 1);
    else if (isCommand && key.toLowerCase() === 'd') fillDown();
    else if (altKey && ARROW_STEPS[key]?.down && !sheet.isOrdered) {
      const [by, descending] = [sheet.columns[cursor.column].name, key === 'ArrowDown'];
      const isSame = sheet.sort?.by === by && sheet.sort.descending === descending;
      sheet.sort = isSame ? null : { by, descending };
    } else return false;
    return true;
  }

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Escape') {
      mayLeave = sheet.typing === null;
      sheet.typing = null;
      sheet.problems = [];
      return host.focus();
    }
    if (sheet.typing !== null) {
      if (key !== 'Enter' && key !== 'Tab' && !(ARROW_STEPS[key] && !event.shiftKey)) return;
      sheet.commit();
      host.focus();
    }
    if (act(event) || move(event)) event.preventDefault();
    // The editor has the focus before the browser types the character, which so lands in it.
    else if (startsTyping(event)) sheet.typing = '';
    if (key !== 'Shift') mayLeave = false;
  }

  function onCopy(event: ClipboardEvent): void {
    if (sheet.typing !== null) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', formatRange(sheet.selectedText()));
    if (event.type === 'cut') clear();
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const lines = parseRange(text);
    if (text === '' || (sheet.typing !== null && lines.flat().length === 1)) return;
    event.preventDefault();
    sheet.typing = null;
    host.focus();
    sheet.paste(lines);
  }

  return { onKey, onCopy, onPaste, amend };
}
