import type { ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { ALWAYS } from '@shared/rules/always';
import { TimetableView } from '@shared/rules/timetable-view';
import { subjectColours } from '@shared/views/colours';
import { listOwners } from '@shared/views/owners';
import { escapeHtml } from './markup';
import { pageHtml } from './page';
import { styleSheet } from './style';

/** One self-contained HTML document, with no script and a page for each owner. */
export function timetablePages(index: SchoolIndex, placements: Placements, by: ViewKind): string {
  const { school } = index;
  const names = [...new Set(school.courses.map(({ subject }) => subject))];
  const subjects = new Map(names.map((name, at) => [name, at]));
  const printing = { index, placements, by, subjects, clashing: findClashing(index, placements) };
  const pages = listOwners(index, placements, by)
    .filter(({ printed }) => printed)
    .map((owner) => pageHtml(owner, printing));
  const title = school.name ? `${school.name}: timetables by ${by}` : `Timetables by ${by}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${styleSheet(names.map(subjectColours(school)))}</style>
</head>
<body>
${pages.join('\n') || `<p class="nothing">There is nothing to print: no ${by} has lessons.</p>`}
</body>
</html>
`;
}

function findClashing(index: SchoolIndex, placements: Placements): Set<Id> {
  const view = new TimetableView(index, placements);
  const breaches = [...ALWAYS.clash(view), ...ALWAYS.outsideTeaching(view)];
  return new Set(breaches.flatMap(({ lessonIds }) => lessonIds));
}
