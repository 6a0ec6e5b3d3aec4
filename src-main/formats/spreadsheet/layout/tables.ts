import {
  headerMeans,
  isHeader,
  meaningsOf,
  PARTS_OF_COURSE,
  type Layout,
  type Meaning,
} from '@shared/importing/layouts';
import {
  isWord,
  mentions,
  Sureness,
  surenessOf,
  wordsIn,
  type Term,
} from '@shared/tables/vocabulary';
import { parsePeriods } from '../periods';
import { filled, type Header, type Meanings, type Reading } from './header';
import { isSubjectLike, isTotal, markOf, mostly } from './likeness';

/** The layouts with a record to a row, and the meaning that each is known by. */
export const KEYS = {
  timetable: 'Day',
  courses: 'Subject',
  levels: 'Subgroup',
  teachers: 'Teacher',
  groups: 'Group',
  rooms: 'Room',
  enrolments: 'Student',
  week: 'Period',
} satisfies Partial<Record<Layout, Meaning>>;
export type TableLayout = keyof typeof KEYS;

/** What a sheet is called if its column `Name` is the key. */
const SHEET_TERMS: Partial<Record<TableLayout, Term>> = {
  teachers: 'teacher',
  groups: 'group',
  rooms: 'room',
};

/** Those that several columns may give together, as `Teacher 1` and `Teacher 2` do. */
export const LISTS: Meaning[] = ['Teachers', 'Groups', 'Course'];
/** Two columns that may each give one of these are too much of a risk to choose between. */
const VITAL: Meaning[] = ['Subject', 'Groups', 'Teachers', 'Periods'];

export function isNumbered(text: string, meaning: Meaning): boolean {
  const stem = /^(.+?)(?: ?#?\d| [A-Z])$/.exec(text)?.[1] ?? '';
  return (
    LISTS.includes(meaning) &&
    (headerMeans(stem, meaning) > 0 || (meaning === 'Teachers' && isWord(text, 'coTeacher')))
  );
}

/** By the first of the column's texts that means anything. */
function surenessIn(header: Header, column: number, all: readonly Meaning[]): Sureness[] {
  const texts = [header.text(column), header.lower(column), header.upper(column)];
  const each = [...new Set(texts)].map((text) =>
    all.map((meaning) =>
      isNumbered(text, meaning) ? Sureness.Surely : headerMeans(text, meaning),
    ),
  );
  return each.find((sureness) => sureness.some(Boolean)) ?? [];
}

/** Sure words go first; a word of several senses then takes a meaning that is left. */
export function meaningsByHeader(header: Header, all: readonly Meaning[]): Meanings {
  const sureness = header.columns.map((column) => surenessIn(header, column, all));
  const meanings: Meanings = sureness.map((own) => all[own.indexOf(Sureness.Surely)] ?? null);
  for (const [at, meaning] of all.entries()) {
    if (meanings.includes(meaning)) continue;
    const rivals = header.columns.filter((column) => !meanings[column] && sureness[column][at]);
    for (const column of rivals.slice(0, VITAL.includes(meaning) ? 2 : 1))
      meanings[column] = meaning;
  }
  return meanings;
}

/** Amends the meanings of a header by what its columns hold, and by what is still lacking. */
class Amender {
  constructor(
    private readonly header: Header,
    readonly meanings: Meanings,
  ) {}

  has(...some: Meaning[]): boolean {
    return some.some((meaning) => this.meanings.includes(meaning));
  }

  /** Gives a meaning that no column has to the first column that fits. */
  fill(meaning: Meaning, fits: (column: number) => boolean): void {
    const column = this.has(meaning) ? undefined : this.header.columns.find(fits);
    if (column !== undefined) this.meanings[column] = meaning;
  }

  headed(term: Term): (column: number) => boolean {
    return (column) => !this.meanings[column] && surenessOf(this.header.text(column), term) > 0;
  }

  holds(column: number, test: (text: string) => boolean): boolean {
    return mostly(this.header.values(column), test);
  }

  /** `Class` 7 with `Section` A. */
  findSections(groups: Meaning): void {
    const { header, meanings } = this;
    const isBare = (text: string): boolean => /^\p{L}$/u.test(text);
    const columns = header.columns.filter((column) => surenessOf(header.text(column), 'group'));
    const [year, section] = columns;
    if (this.has('Year') || columns.length !== 2 || !this.holds(section, isBare)) return;
    if (!this.holds(year, isBare)) [meanings[year], meanings[section]] = ['Year', groups];
  }

  courses(): void {
    const { meanings } = this;
    const isNumber = (text: string): boolean => parsePeriods(text) !== null;
    const isPart = (column: number): boolean =>
      PARTS_OF_COURSE.some((part) => part === meanings[column]);
    const parts = this.header.columns.filter(isPart);
    const timed = parts.filter(
      (column) => !this.holds(column, (text) => /\p{L}{2}/u.test(text) && !isNumber(text)),
    );
    for (const column of parts)
      if (timed.length < 2 || !timed.includes(column)) meanings[column] = null;
    if (timed.length === 1) this.fill('Periods', (column) => column === timed[0]);
    if (!this.has('Split', 'L-T-P', ...PARTS_OF_COURSE))
      this.fill('Periods', (column) => !meanings[column] && isTotal(this.header.text(column)));
    this.lessons();
    this.fill(
      'Groups',
      (column) => meanings[column] === 'Students' && this.holds(column, (text) => !isNumber(text)),
    );
    this.fill('Subject', (column) => meanings[column] === 'Code');
  }

  lessons(): void {
    this.findSections('Groups');
    this.fill('Groups', (column) => this.meanings[column] === 'Year');
  }

  enrolments(): void {
    this.fill('Student', this.headed('name'));
    // A roll number, or a first name, is seldom one student's alone.
    for (const column of this.header.columns.filter(this.headed('name')))
      this.meanings[column] = 'First name';
    this.findSections('Group');
    for (const column of this.header.columns) {
      const text = this.header.text(column);
      if (this.meanings[column] || text === '' || isTotal(text) || isWord(text, 'remark')) continue;
      if (this.holds(column, (cell) => markOf(cell) !== null)) this.meanings[column] = 'Marks';
      else if (this.holds(column, isSubjectLike)) this.meanings[column] = 'Course';
    }
  }
}

export function readAsTable(header: Header, layout: TableLayout): Reading {
  const amender = new Amender(header, meaningsByHeader(header, meaningsOf(layout)));
  const term = SHEET_TERMS[layout];
  if (term && mentions(header.sheet.name, term)) amender.fill(KEYS[layout], amender.headed('name'));
  if (layout === 'courses') amender.courses();
  if (layout === 'enrolments') amender.enrolments();
  if (layout === 'groups') amender.findSections('Group');
  if (layout === 'timetable') {
    amender.lessons();
    amender.fill('Period', amender.headed('start'));
  }
  return { layout, header, meanings: amender.meanings };
}

/** Of Subject, Groups, Teachers and Periods, those that no column gives. */
export function lacking(meanings: Meanings): Meaning[] {
  const timed: Meaning[] = ['Split', 'L-T-P', ...PARTS_OF_COURSE];
  const hasTime = timed.some((meaning) => meanings.includes(meaning));
  return VITAL.filter(
    (meaning) => !meanings.includes(meaning) && !(meaning === 'Periods' && hasTime),
  );
}

export function knownCount({ meanings }: Reading): number {
  return new Set(meanings.filter(Boolean)).size;
}

function isPlausible(reading: Reading, layout: TableLayout): boolean {
  const { header, meanings } = reading;
  const has = (meaning: Meaning): boolean => meanings.includes(meaning);
  const keyText = header.text(meanings.indexOf(KEYS[layout]));
  const isSure = headerMeans(keyText, KEYS[layout]) === Sureness.Surely;
  switch (layout) {
    case 'timetable':
      return has('Day') && has('Period') && has('Subject');
    case 'courses':
      return lacking(meanings).length < 2 || lacking(meanings).join() === 'Groups,Teachers';
    case 'levels':
      return has('Year') && (has('Subgroup') || has('Year size'));
    case 'enrolments':
      return (
        has('Student') &&
        (isSure || !mentions(header.sheet.name, 'teacher')) &&
        (has('Course') || has('Marks') || (isSure && has('Group')))
      );
    default:
      return has(KEYS[layout]) && (isSure || knownCount(reading) > 1 || isWord(keyText, 'name'));
  }
}

/** Whether the second row adds to the first, as `per week` below `Periods` does. */
function isSecondRow(header: Header): boolean {
  const isHeading = (text: string): boolean =>
    isHeader(text) || isTotal(text) || wordsIn(text).every((word) => isWord(word, 'filler'));
  const [upper, lower] = header.rows.map((row) => filled(row));
  const needsUpper = header.columns.some(
    (column) => !header.lower(column) && isHeader(header.upper(column)),
  );
  return (
    mostly(lower, isHeading) &&
    (needsUpper || mostly(upper, isHeader)) &&
    !lower.some((text) => /^\d+$/.test(text))
  );
}

/** The table whose header this most fully is, if any. */
export function bestTable(header: Header): Reading | undefined {
  if (header.depth === 2 && !isSecondRow(header)) return undefined;
  const readings = (Object.keys(KEYS) as TableLayout[]).flatMap((layout) => {
    const reading = readAsTable(header, layout);
    const keyColumn = reading.meanings.indexOf(KEYS[layout]);
    // Every timetable would pass for courses, and every list of courses for one of its teachers.
    const rank = { timetable: 200, courses: 100 }[layout as string] ?? knownCount(reading);
    const isWhole = layout !== 'courses' || lacking(reading.meanings).length === 0;
    const points = isWhole ? rank : knownCount(reading);
    return isPlausible(reading, layout) ? [{ reading, points, keyColumn }] : [];
  });
  return readings.sort((a, b) => b.points - a.points || a.keyColumn - b.keyColumn).at(0)?.reading;
}
