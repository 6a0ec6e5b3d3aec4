import type { Corrections } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import { nameKey } from '@shared/tables/names';
import type { Report } from '../sheet';
import type { Line } from './body';
import type { Reading } from './header';

const DITTO = /^("|''|〃|″|”|„|-+ ?["”„] ?-+|-?do-|ditto|idem|dito|同上)$/i;
/** A row needs these, so an empty one can only mean the one above. */
const NEEDED: Meaning[] = ['Subject', 'Year', 'Day', 'Student', 'Teacher'];
/** A course may really have none of these. */
const OPTIONAL: Meaning[] = ['Groups', 'Teachers'];

function fillDown(lines: Line[], meaning: Meaning, isBlank: (text: string) => boolean): void {
  let above = '';
  for (const { cells } of lines) {
    if (isBlank(cells[meaning] ?? '') && above) cells[meaning] = above;
    else above = cells[meaning] ?? '';
  }
}

/** Whether an empty cell of the column stands for the value above it. Null if that cannot be told. */
function standsForAbove(
  texts: string[],
  meaning: Meaning,
  isLeading: boolean,
  hasEnrolments: boolean,
): boolean | null {
  // Whoever writes a value twice running does not write it once for several rows.
  const isRepeated = texts.some(
    (text, at) => text && nameKey(text) === nameKey(texts[at - 1] ?? ''),
  );
  if (NEEDED.includes(meaning)) return isLeading || !isRepeated;
  const mayBeNone = meaning === 'Teachers' || hasEnrolments;
  if (isRepeated) return isLeading && !mayBeNone ? null : false;
  if (isLeading) return meaning === 'Groups' && hasEnrolments ? null : true;
  const blanks = texts.filter((text) => text === '').length;
  if (blanks < 2 || blanks * 3 < texts.length || (meaning === 'Groups' && hasEnrolments))
    return false;
  return mayBeNone ? null : true;
}

/** Fills in the values that were written once and meant for the rows below. */
export function fillBlanks(
  { header, meanings, layout }: Reading,
  lines: Line[],
  { blanks, hasEnrolments }: Pick<Corrections, 'blanks'> & { hasEnrolments: boolean },
  report: Report,
): void {
  const read = [...new Set(meanings)].filter((meaning) => meaning !== null);
  for (const meaning of read) fillDown(lines, meaning, (text) => DITTO.test(text));
  // FET writes every value, so an empty cell of its files means none.
  const isFets = header.columns.some((column) => header.upper(column) === 'Students Sets');
  if (isFets || ['teachers', 'groups', 'rooms', 'week', 'levels'].includes(layout)) return;
  let isLeading = true;
  for (const meaning of read) {
    const texts = lines.map(({ cells }) => cells[meaning] ?? '');
    const from = texts.findIndex(Boolean);
    // A lesson with neither day nor period is unplaced.
    const gap = lines.findIndex(
      ({ cells }, at) =>
        at > from && texts[at] === '' && !(meaning === 'Day' && cells.Period === ''),
    );
    const mayRepeat: boolean =
      from >= 0 &&
      gap >= 0 &&
      (isLeading || layout !== 'timetable' || meaning === 'Day') &&
      [...NEEDED, ...OPTIONAL].includes(meaning);
    const likely: boolean | null =
      mayRepeat && standsForAbove(texts, meaning, isLeading, hasEnrolments);
    const repeats: boolean | null =
      mayRepeat && blanks && (likely !== false || isLeading) ? blanks === 'repeat' : likely;
    if (repeats === null) {
      report.ask(
        header.sheet,
        `${lines[gap].place}: ${meaning} is empty, which may mean none or the same as above.`,
        [
          { label: 'The same as above', corrections: { blanks: 'repeat' } },
          { label: 'None', corrections: { blanks: 'empty' } },
        ],
      );
    } else if (repeats) {
      fillDown(lines, meaning, (text) => text === '');
      report.note(
        `${header.sheet.place}: where ${meaning} is empty, the value above it was taken.`,
      );
    }
    isLeading &&= repeats === true || meaning === 'Year';
  }
}
