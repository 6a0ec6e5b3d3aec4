import { REPORTS } from '@shared/calls/output';
import { headingOf, whyEmpty, type Handout } from '@shared/printing/handout';
import { range } from '@shared/rules/rule-kind';
import { freeList, keyList, loadList } from './lists';
import { documentHtml, subjectNumbers } from './document';
import { paperOf } from './paper';
import type { Printing } from './sheet';
import { styleSheet } from './style';
import { timetableSheet } from './timetable';
import { wholeSchoolSheets } from './whole-school';

function onPages(sheets: string[], perPage: number): string[] {
  return range(0, Math.ceil(sheets.length / perPage)).map((page) => {
    const own = sheets.slice(page * perPage, (page + 1) * perPage);
    return `<section class="page"><div class="sheets">${own.map((sheet) => `<div class="tile">${sheet}</div>`).join('')}</div></section>`;
  });
}

function pagesOf(printing: Printing): string[] {
  const { selection, owners, options } = printing;
  if (selection.report === 'free') return [freeList(printing)];
  if (selection.report === 'loads') return [loadList(printing)];
  if (selection.report !== 'school')
    return onPages(
      owners.map((owner) => timetableSheet(owner, printing)),
      options.perPage,
    );
  const { sheets, key } = wholeSchoolSheets(printing);
  return [...onPages(sheets, 1), ...(key.length > 0 ? [keyList(key, printing)] : [])];
}

/** One self-contained HTML document with no script, for the preview, the printer and PDF alike. */
export function printedPages(handout: Handout): string {
  const {
    index,
    by,
    selection: { report = 'timetables' },
  } = handout;
  const options =
    report === 'timetables' ? handout.options : { ...handout.options, perPage: 1 as const };
  const printing = {
    ...handout,
    options,
    paper: paperOf(options),
    subjects: subjectNumbers(index.school),
  };
  const what =
    REPORTS[report] + (report === 'timetables' || report === 'school' ? ` by ${by}` : '');
  const nothing = `<p class="nothing">There is nothing to print: ${whyEmpty(handout)}.</p>`;
  return documentHtml(
    [headingOf(handout), what].filter(Boolean).join(': '),
    styleSheet(printing),
    pagesOf(printing).join('\n') || nothing,
    handout,
  );
}
