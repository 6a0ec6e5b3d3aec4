import { remember } from '@shared/model/remember';
import type { Entry } from './entry';

/** 7 and A make `7A`; 7 and 1 make `7-1`. */
export function withYear(year: string, section: string): string {
  if (year === '' || section === '') return year + section;
  if (!/\d[º°ª]?$/.test(year)) return `${year} ${section}`;
  return /^\d/.test(section)
    ? `${year}-${section}`
    : `${year}${section.length > 1 ? ' ' : ''}${section}`;
}

/**
 * Where a class is known only with its year, as `A` is, joins the two. A row with a year and no class
 * is for all the classes of that year.
 */
export function joinYears(entries: Entry[], column: 'Groups' | 'Group'): void {
  const sectionsOf = ({ cells }: Entry): string[] =>
    cells[column]?.split(/ ?[\n+;,&] ?/).filter(Boolean) ?? [];
  const dated = entries.filter(({ cells }) => cells.Year);
  const years = new Map<string, Set<string | undefined>>();
  for (const entry of dated)
    for (const section of sectionsOf(entry))
      remember(years, section, () => new Set()).add(entry.cells.Year);
  const needsYear = [...years].some(([section, own]) => own.size > 1 || /^\p{L}$/u.test(section));
  for (const entry of dated) {
    const { Year: year = '', [column]: given } = entry.cells;
    const sections = given
      ? sectionsOf(entry)
      : [...years.keys()].filter((each) => years.get(each)?.has(year));
    if (needsYear || !given)
      entry.cells[column] =
        sections.map((each) => (needsYear ? withYear(year, each) : each)).join('\n') || year;
  }
}
