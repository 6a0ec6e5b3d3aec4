import {
  CELL_MEANINGS,
  headerMeans,
  isHeader,
  LAYOUTS,
  likeliest,
  meaningsOf,
  type CellMeaning,
  type Meaning,
} from '@shared/importing/layouts';
import { isWord, Sureness } from '@shared/tables/vocabulary';
import { parseCourseCell, type CourseCell } from './course-cell';
import type { Header, Meanings, Reading } from './header';
import { isClassLike, isSubjectLike, mayBeTotal, mostly, share } from './likeness';
import { meaningsByHeader } from './tables';
import { withYear } from './years';

/** The layouts in which headers are names, and what they name. */
export const ACROSS = {
  'subjects-across': 'Subject',
  'groups-across': 'Groups',
  'teachers-across': 'Teachers',
} as const;
export type MatrixLayout = keyof typeof ACROSS;
export type Axis = (typeof ACROSS)[MatrixLayout];

const SUBHEADINGS = {
  Teachers: 'Cell: teacher',
  Periods: 'Cell: periods',
  Room: 'Cell: room',
} as const;
const SIDE_MEANINGS = meaningsOf('groups-across').filter((meaning) => !isCellMeaning(meaning));

export function isCellMeaning(meaning: Meaning | null): meaning is CellMeaning {
  return CELL_MEANINGS.some((each) => each === meaning);
}

function subheading(text: string): CellMeaning | undefined {
  const meaning = likeliest(text, ['Teachers', 'Periods', 'Room'] as const);
  return meaning && SUBHEADINGS[meaning];
}

/** What a column is about, and what its header says that it holds. */
interface Heading {
  name: string;
  holds?: CellMeaning;
}

function headingOf(header: Header, column: number, previous: string): Heading {
  const [upper, lower] = [header.upper(column), header.lower(column)];
  if (lower) {
    const holds = subheading(lower);
    const over = header.over(column);
    if (holds) return { name: over, holds };
    return { name: /^(\p{L}|\d)$/u.test(lower) ? withYear(over, lower) : lower };
  }
  if (upper === '' || subheading(upper)) return { name: previous, holds: subheading(upper) };
  const [, first, last] = /^(.+?)[ _:(-]+([^ _:(-]+?)\)?$/.exec(upper) ?? [];
  const holds = last?.length > 1 ? subheading(last) : undefined;
  return holds ? { name: first, holds } : { name: upper };
}

/** Of each column. Those of one name, side by side, are about one course. */
export function headingsOf(header: Header, isAcross: (column: number) => boolean): Heading[] {
  let previous = '';
  return header.columns.map((column) => {
    const heading = isAcross(column) ? headingOf(header, column, previous) : { name: '' };
    previous = heading.name;
    return heading;
  });
}

/** A corner such as `Class / Subject` does not say which is which. */
function namesBothAxes(text: string): boolean {
  return (
    Object.values(ACROSS).filter((axis) => headerMeans(text, axis) === Sureness.Perhaps).length > 1
  );
}

/** Columns that hold for the whole row, a column or more for each name, and perhaps totals and remarks. */
function matrixMeanings(header: Header): Meanings {
  const { columns } = header;
  const known = meaningsByHeader(header, SIDE_MEANINGS);
  const subheadings = columns.map((column) => subheading(header.text(column)));
  const isAside = (column: number): boolean =>
    [header.over(column), header.lower(column)].some(
      (text) => mayBeTotal(text) || isWord(text, 'remark'),
    );
  function isSide(column: number): boolean {
    const text = header.lower(column) || header.upper(column);
    const isUnderName =
      header.lower(column) && header.over(column) && !likeliest(header.over(column), SIDE_MEANINGS);
    const isForEachName =
      subheadings[column] &&
      subheadings.filter((other) => other === subheadings[column]).length > 1;
    const isKnown = isHeader(text) || isWord(text, 'name');
    return (
      isKnown &&
      !isUnderName &&
      !isForEachName &&
      !/^[A-Za-z]$/.test(text) &&
      !isSubjectLike(text) &&
      !namesBothAxes(text)
    );
  }
  const side = columns.map((column): Meaning | null => {
    if (!isSide(column) || isAside(column)) return null;
    return (
      known[column] ??
      (isWord(header.text(column), 'name') && !known.includes('Teachers') ? 'Teachers' : null)
    );
  });
  const mayBeAcross = columns.map(
    (column) =>
      !isSide(column) &&
      !isAside(column) &&
      (header.text(column) !== '' || header.values(column).length > 0),
  );
  const key = side.findIndex(
    (meaning) => meaning === 'Year' || Object.values(ACROSS).some((axis) => axis === meaning),
  );
  // Names come after the first column, or else, in a sheet kept from right to left, all before it.
  const from = key < 0 ? mayBeAcross.indexOf(true) : mayBeAcross.includes(true, key) ? key : -1;
  const headings = headingsOf(header, (column) => column > from && mayBeAcross[column]);
  return headings.map(({ name, holds }, column) =>
    name ? (holds ?? 'Cell: name and periods') : side[column],
  );
}

/** What a header and the cells below it show. */
class Evidence {
  readonly meanings: Meanings;
  readonly names: string[];
  readonly cells: CourseCell[];
  /** The first column of names, if its header does not say whose they are. */
  readonly corner: number | undefined;

  constructor(readonly header: Header) {
    const meanings = (this.meanings = matrixMeanings(header));
    const headings = headingsOf(header, (column) => isCellMeaning(meanings[column]));
    this.names = [...new Set(headings.map(({ name }) => name))].filter(Boolean);
    this.cells = header.columns
      .filter((column) => meanings[column] === 'Cell: name and periods')
      .flatMap((column) => header.values(column).flatMap(parseCourseCell));
    const first = meanings.findIndex(isCellMeaning);
    this.corner =
      this.side().length > 0
        ? undefined
        : header.columns.findLast(
            (column) => column < first && !meanings[column] && header.values(column).length > 0,
          );
  }

  side(): Axis[] {
    const has = (axis: Axis): boolean =>
      this.meanings.includes(axis) || (axis === 'Groups' && this.meanings.includes('Year'));
    return Object.values(ACROSS).filter(has);
  }

  /** Each name has a teacher and periods, in one cell or two. Little but a matrix has that. */
  get isPaired(): boolean {
    const both = share(this.cells, ({ name, periods }) => name !== '' && periods !== '');
    const twice = this.meanings.filter(isCellMeaning).length >= 2 * this.names.length;
    const subheaded =
      this.meanings.includes('Cell: periods') || this.meanings.includes('Cell: teacher');
    const timed = share(this.cells, ({ periods }) => periods !== '');
    return both > 0.6 || (this.names.length > 1 && (subheaded || (twice && timed > 0.4)));
  }

  get givesPeriods(): boolean {
    return this.isPaired || share(this.cells, ({ periods }) => periods !== '') >= 0.8;
  }

  /** What the names across may be, likeliest first. */
  candidates(): MatrixLayout[] {
    const side = this.side();
    const down = this.corner === undefined ? [] : this.header.values(this.corner);
    const [areClasses, areSubjects] = [isClassLike, isSubjectLike].map(
      (test) => share(this.names, test) >= 0.5,
    );
    const rowsAreGroups = side.includes('Groups') || (mostly(down, isClassLike) && !areClasses);
    const rowsAreSubjects = side.includes('Subject') || mostly(down, isSubjectLike);
    if (
      share(this.names, (name) => isHeader(name) && !isSubjectLike(name)) >= 0.5 ||
      (this.names.length < 2 && !areClasses && !areSubjects)
    )
      return [];
    if (!this.givesPeriods) {
      const isStaffing =
        rowsAreSubjects && !rowsAreGroups && areClasses && this.meanings.includes('Periods');
      return isStaffing && this.cells.length > 0 ? ['groups-across'] : [];
    }
    if (rowsAreGroups) {
      const cellsAreSubjects = mostly(this.cells, ({ name }) => isSubjectLike(name));
      if (cellsAreSubjects && !rowsAreSubjects) return ['teachers-across'];
      if (rowsAreSubjects)
        return side.includes('Teachers') || this.names.length < 2 ? [] : ['teachers-across'];
      return areSubjects || this.isPaired ? ['subjects-across'] : [];
    }
    if (areClasses && !areSubjects && !mostly(down, isClassLike)) return ['groups-across'];
    if (this.meanings.includes('Periods')) return [];
    if (rowsAreSubjects && (this.isPaired || side.includes('Teachers'))) return ['groups-across'];
    if (areSubjects && !rowsAreSubjects && this.isPaired) return ['subjects-across'];
    return this.isPaired ? ['groups-across', 'subjects-across'] : [];
  }

  readAs(layout: MatrixLayout): Reading {
    const meanings = [...this.meanings];
    if (!meanings.includes('Groups') && layout !== 'groups-across' && meanings.includes('Year'))
      meanings[meanings.indexOf('Year')] = 'Groups';
    if (this.corner !== undefined) {
      const cellsAreSubjects = mostly(this.cells, ({ name }) => isSubjectLike(name));
      meanings[this.corner] =
        layout !== 'groups-across' ? 'Groups' : cellsAreSubjects ? 'Teachers' : 'Subject';
    }
    return { layout, header: this.header, meanings };
  }
}

export function readAsMatrix(header: Header, layout: MatrixLayout): Reading {
  return new Evidence(header).readAs(layout);
}

/** Whether the second row holds headings, and no courses. */
export function isMatrixSubheader(header: Header): boolean {
  const lower = header.columns.map((column) => header.lower(column)).filter(Boolean);
  const spreads = header.columns.some(
    (column) =>
      column > 0 &&
      header.lower(column) &&
      [header.over(column - 1), ''].includes(header.upper(column)),
  );
  const isName = (text: string): boolean =>
    parseCourseCell(text).every(({ periods }) => periods === '');
  const hasNoRowName = header.lower(0) === '' || isHeader(header.lower(0));
  return (
    mostly(lower, (text) => subheading(text) !== undefined) ||
    (spreads && hasNoRowName && lower.every(isName))
  );
}

export function bestMatrix(header: Header): Reading | undefined {
  if (header.depth === 2 && !isMatrixSubheader(header)) return undefined;
  const evidence = new Evidence(header);
  // With a group or subject in the corner, this is a row of data.
  const corner = evidence.corner === undefined ? null : header.text(evidence.corner);
  if (corner === null ? evidence.side().length === 0 : isClassLike(corner) || isSubjectLike(corner))
    return undefined;
  // And with a header below the corner, it is the first of two.
  if (evidence.corner !== undefined && likeliest(header.values(evidence.corner)[0], SIDE_MEANINGS))
    return undefined;
  const layouts = evidence.names.length < header.depth ? [] : evidence.candidates();
  if (layouts.length === 0) return undefined;
  const reading = evidence.readAs(layouts[0]);
  if (layouts.length === 1) return reading;
  const answers = layouts.map((layout) => ({
    label: LAYOUTS[layout].label,
    corrections: { layout },
  }));
  const text = `nothing says whether ${evidence.names.slice(0, 3).join(', ')} are groups or subjects.`;
  return { ...reading, doubt: { text, answers } };
}
