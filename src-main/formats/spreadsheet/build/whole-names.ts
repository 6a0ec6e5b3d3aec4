import { quoted } from '../../text/problems';
import type { Row } from '../row';
import type { Draft } from './draft';

const MAY_BE_LIST = /[\n+;,/&，、；،؛]| (and|et|und|y|e|и) /;
const SURNAME_FIRST = /^\p{L}[\p{L}' -]*\p{Ll}, ?\p{Lu}\p{Ll}[\p{L} .-]*$/u;
const TITLE = /(^|, ?)(mr|mrs|ms|miss|dr|prof|herr|frau|mme|sra?)\b/i;

/**
 * Learns from the whole column which cells are one name. One that stands alone somewhere is, which
 * shows `AB/CD` to be two. So is `Smith, John`, where that is how most teachers are written.
 */
export function findWholeNames(
  rows: Row<'Courses'>[],
  { wholeNames, teachers, report }: Draft,
): void {
  const cellsOf = (column: 'Teachers' | 'Groups'): string[] => [
    ...new Set(rows.map((row) => row.lines(column))),
  ];
  for (const column of ['Teachers', 'Groups'] as const)
    for (const text of cellsOf(column))
      if (text && !MAY_BE_LIST.test(text)) wholeNames[column].of(text);

  const pieces = new Set(
    cellsOf('Teachers')
      .flatMap((text) => text.split(/ ?[\n+;&/] ?/))
      .filter(Boolean),
  );
  const standsAlone = (name: string): boolean =>
    wholeNames.Teachers.has(name) || teachers.isListed(name);
  const inverted = [...pieces].filter(
    (text) => SURNAME_FIRST.test(text) && !TITLE.test(text) && !text.split(',').some(standsAlone),
  );
  if (inverted.length * 2 <= pieces.size) return;
  const unlisted = inverted.find((name) => !teachers.isListed(name));
  for (const name of inverted) wholeNames.Teachers.of(name);
  if (unlisted)
    report.note(
      `Names such as ${quoted(unlisted)} were read as one teacher each. Join two teachers with +.`,
    );
}
