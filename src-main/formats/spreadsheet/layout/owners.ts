import type { Corrections } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import type { Answer } from '@shared/importing/preview';
import { isWord } from '@shared/tables/vocabulary';
import { quoted } from '../../text/problems';
import { parsePeriods } from '../periods';
import { LEAVE_OUT, type Report, type SheetRow } from '../sheet';
import { filled, type Reading } from './header';
import { isClassLike, isGenericName } from './likeness';
import { repeatsHeader } from './recognise';
import { lacking } from './tables';

type Named = NonNullable<Corrections['sheetNames']>;

const COURSE_OWNERS: Partial<Record<Named, Meaning>> = {
  group: 'Groups',
  teacher: 'Teachers',
  subject: 'Subject',
  room: 'Room',
};
const GRID_OWNERS: Partial<Record<Named, Meaning>> = {
  teacher: 'Teacher',
  group: 'Group',
  room: 'Room',
};

function isKindOfOwner(word: string): boolean {
  return isWord(word, 'group') || isWord(word, 'teacher');
}

/** `7A` of `Class 7A` or `Class: Red`. `Group 1` stays whole. */
function bareName(text: string): string {
  const [, word = '', colon, name = ''] = /^([^\s:：]+) ?(?:([:：]) ?| )(.+)$/.exec(text) ?? [];
  return isKindOfOwner(word) && (colon || /\d.*\p{L}|\d-\d/u.test(name)) ? name : text;
}

/** The name that a row heads the rows below it with, if it could. */
function headingName(row: SheetRow): string | undefined {
  const texts = filled(row);
  if (texts.length === 2 && isKindOfOwner(texts[0])) return texts[1];
  return texts.length === 1 ? bareName(texts[0]) : undefined;
}

/** Whose a sheet's rows are, where no column says: by the sheet's name, or by a heading above them. */
export interface Owners {
  meaning: Meaning;
  first: string;
  /** The rows at which another begins. */
  changes: Map<SheetRow, string>;
}

function findNames({ header, meanings }: Reading): Omit<Owners, 'meaning'> & { isSure: boolean } {
  const { rows, name } = header.sheet;
  const changes = new Map<SheetRow, string>();
  for (let at = header.end; at < rows.length - 1; at++) {
    const isBareTotal =
      meanings[rows[at].cells.findIndex(Boolean)] === 'Periods' &&
      parsePeriods(filled(rows[at])[0]);
    const heading =
      isBareTotal || filled(rows[at + 1]).length === 1 ? undefined : headingName(rows[at]);
    if (heading && (isClassLike(heading) || repeatsHeader(rows[at + 1].cells, header)))
      changes.set(rows[at], heading);
  }
  const titles = rows.slice(0, header.at).flatMap((row) => headingName(row) ?? []);
  const title = titles.findLast(isClassLike) ?? (changes.size > 0 ? titles.at(-1) : undefined);
  const own = isGenericName(name) ? undefined : bareName(name);
  const first =
    (changes.size === 0 && own && isClassLike(own) ? own : title) ?? own ?? titles.at(-1) ?? name;
  return { first, changes, isSure: isClassLike(first) || changes.size > 0 };
}

/** `hasTwins`: other sheets have the same header, as one for each group would. */
export function findOwners(
  reading: Reading,
  chosen: Named | undefined,
  hasTwins: boolean,
  report: Report,
): Owners | null {
  const { layout, meanings, header } = reading;
  const isGrid = layout === 'availability';
  const owners = isGrid ? GRID_OWNERS : COURSE_OWNERS;
  const gaps = isGrid
    ? Object.values(owners).some((meaning) => meanings.includes(meaning))
      ? []
      : Object.values(owners)
    : lacking(meanings).filter((meaning) => meaning !== 'Periods');
  if (gaps.length === 0 || !(isGrid || layout === 'courses' || layout === 'timetable')) return null;
  const { isSure, ...names } = findNames(reading);
  const isNamed = isSure || (hasTwins && !isGenericName(names.first));
  const likely = isGrid ? (isClassLike(names.first) ? 'group' : 'teacher') : 'group';
  const named =
    chosen ?? (isNamed && gaps.some((gap) => gap === owners[likely]) ? likely : undefined);
  const meaning = named && owners[named];
  if (meaning && gaps.includes(meaning)) return { meaning, ...names };
  if (named === 'nothing' || (layout === 'timetable' && !gaps.includes('Groups'))) return null;

  const answers: Answer[] = (Object.keys(owners) as Named[])
    .filter((sheetNames) => gaps.some((gap) => gap === owners[sheetNames]))
    .map((sheetNames) => ({
      label: `${quoted(names.first)} is the ${sheetNames}`,
      corrections: { sheetNames },
    }));
  if (!isGrid && !gaps.includes('Subject'))
    answers.push({ label: 'There are none', corrections: { sheetNames: 'nothing' } });
  answers.push(LEAVE_OUT);
  const cause = isGrid
    ? 'no column says whose times these are'
    : `this looks like the Courses table, but it has no column headed ${gaps[0]}`;
  report.ask(
    header.sheet,
    `${header.sheet.place}, row ${header.rows.at(0)?.number ?? 1}: ${cause}.`,
    answers,
  );
  return null;
}
