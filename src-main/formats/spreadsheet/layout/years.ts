import { remember } from '@shared/model/remember';
import { quoted } from '../../text/problems';
import type { Report, Sheet } from '../sheet';
import type { Entry } from './entry';
import { isClassLike } from './likeness';

/** 7 and A make `7A`; 7 and 1 make `7-1`. */
export function withYear(year: string, section: string): string {
  if (year === '' || section === '') return year + section;
  if (!/\d[º°ª]?$/.test(year)) return `${year} ${section}`;
  return /^\d/.test(section)
    ? `${year}-${section}`
    : `${year}${section.length > 1 ? ' ' : ''}${section}`;
}

/** Such as `7A`, which needs no year before it. */
const WHOLE_CLASS = /^\d+[ .-]?[\p{Lu}\p{Ll}\d]/u;

/**
 * Where a class is known only with its year, as `A` is, joins the two. A row with a year and no class
 * is for all the classes of that year.
 */
export function joinYears(entries: Entry[], column: 'Groups' | 'Group', report: Report): void {
  const sectionsOf = ({ cells }: Entry): string[] =>
    cells[column]?.split(/ ?[\n+;,&] ?/).filter(Boolean) ?? [];
  const dated = entries.filter(({ cells }) => cells.Year);
  const years = new Map<string, Set<string | undefined>>();
  for (const entry of dated)
    for (const section of sectionsOf(entry))
      remember(years, section, () => new Set()).add(entry.cells.Year);
  const isBare = (section: string): boolean => /^\d+$/.test(section) || !WHOLE_CLASS.test(section);
  const needsYear = [...years].some(
    ([section, own]) => isBare(section) && (own.size > 1 || /^\p{L}$/u.test(section)),
  );
  for (const entry of dated) {
    const { Year: year = '', [column]: given } = entry.cells;
    const sections = given
      ? sectionsOf(entry)
      : [...years.keys()].filter((each) => years.get(each)?.has(year));
    if (needsYear || !given)
      entry.cells[column] =
        sections
          .map((each) => (needsYear && isBare(each) ? withYear(year, each) : each))
          .join('\n') || year;
  }
  if (needsYear)
    report.note(
      `${dated[0].place}: each class was named with its year, as ${quoted(dated[0].cells[column] ?? '')}.`,
    );
}

/** On a sheet called `Year 7`, the class `A` is that year's. */
export function withYearOfSheet(courses: Entry[], { name }: Sheet, report: Report): Entry[] {
  const areBare = courses.every(({ cells }) =>
    /^(\p{L}( ?[\n+;,&] ?|$))*$/u.test(cells.Groups ?? ''),
  );
  if (!areBare || !isClassLike(name)) return courses;
  for (const { cells } of courses) cells.Year = cells.Groups ? name : '';
  joinYears(courses, 'Groups', report);
  return courses;
}
