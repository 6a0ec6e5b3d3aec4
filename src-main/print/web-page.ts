import type { ViewKind } from '@shared/api';
import type { Week } from '@shared/model/week';
import {
  detailsOf,
  headingOf,
  isRightToLeft,
  periodLabel,
  shownBells,
  validity,
  type Handout,
} from '@shared/printing/handout';
import { clustersOf, layOutWeek, spanOf, type LaidLesson } from '@shared/views/layout';
import { listOwners, type Owner } from '@shared/views/owners';
import { cardsOf } from './cards';
import { documentHtml, subjectNumbers } from './document';
import { escapeHtml, lineHtml, textHtml } from './markup';
import { clashNote, unplacedNote } from './sheet';

/** What a page for the school's website has, unless it is told. Students are nobody else's business. */
const PUBLIC_KINDS: ViewKind[] = ['group', 'teacher', 'room'];

// The picker is a list of links, and `:target` shows the one chosen, so no script is needed.
const STYLE = `
* { box-sizing: border-box; margin: 0; }
html { color-scheme: only light; font: 15px/1.35 system-ui, sans-serif; color: #161b1a; background: #f6f7f5; print-color-adjust: exact; }
body { max-width: 1300px; margin: auto; padding: 16px; overflow-wrap: anywhere; }
header { display: flex; align-items: center; gap: 12px; margin-bottom: 12px; }
h1 { font-size: 1.35em; }
h2 { margin: 14px 0 8px; font-size: 1.2em; }
.logo { flex: none; width: 72px; height: 48px; }
nav p { display: flex; flex-wrap: wrap; gap: 6px; }
a { display: inline-block; padding: 10px 14px; border: 1px solid #aeb5ae; border-radius: 6px; background: #fff; color: #14544a; text-decoration: none; }
a:hover { background: #e0f0ea; }
article:not(:target), body:has(article:target) nav { display: none; }
article { scroll-margin-top: 100vh; }
article > h2 { display: flex; align-items: center; justify-content: space-between; gap: 12px; font-size: 1.6em; }
article > h2 a { flex: none; font-size: 15px; font-weight: 400; }
h3 { padding: 6px; border-radius: 4px; background: #e3e7e4; font-size: 1em; }
.slot { display: flex; flex-wrap: wrap; gap: 3px; }
.lesson, .pause { display: flex; flex: 1 1 7em; flex-direction: column; justify-content: center; padding: 4px 8px; border-radius: 4px; }
.lesson { border-inline-start: 3px solid var(--edge, #555); background: var(--fill, #fff); }
.pause { background: #eceeeb; color: #3d4643; font-size: 0.85em; text-align: center; }
.main, .mark { font-weight: 600; }
.detail, .when, .bell small { font-size: 0.85em; }
.lesson bdi { display: inline-block; }
.clash { outline: 2px dashed #000; outline-offset: -2px; }
.notes { margin-top: 10px; }
@media screen and (width < 760px) {
  .bell { display: none; }
  h3 { margin-top: 14px; }
  .row { display: grid; grid-template-columns: 6.2em 1fr; align-items: center; gap: 6px; margin-top: 4px; }
  .when span { display: block; }
}
@media print, (width >= 760px) {
  .week { display: grid; grid-template-columns: max-content repeat(var(--days), minmax(6.5em, 1fr)); gap: 3px; overflow-x: auto; }
  .week > section { display: contents; }
  .week h3 { grid-area: 1 / var(--column); text-align: center; }
  .row { display: grid; grid-area: var(--row) / var(--column) / span var(--span); }
  .bell { display: flex; flex-direction: column; justify-content: center; grid-area: var(--row) / 1; min-height: 2em; padding: 2px 8px; font-weight: 600; text-align: center; }
  .bell small { font-weight: 400; }
  .when { display: none; }
}
@media print { article > h2 a { display: none; } html { background: none; font-size: 11px; } }
`;

function periodsText(week: Week, period: number, span: number): string {
  return (
    textHtml(periodLabel(week, period)) +
    (span > 1 ? `–${textHtml(periodLabel(week, period + span - 1))}` : '')
  );
}

function weekHtml(owner: Owner, handout: Handout, subjects: Map<string, number>): string {
  const { index, placements } = handout;
  const { week } = index.school;
  const { placed, unplaced } = layOutWeek(index, placements, owner.lessons);
  const cards = new Map(cardsOf(placed, owner, handout).map((card) => [card.laid, card]));
  const bells = (period: number, span = 1): string => textHtml(shownBells(handout, period, span));
  const row = (
    period: number,
    span: number,
    when: string,
    content: string,
  ): { period: number; html: string } => ({
    period,
    html: `<div class="row" style="--row:${period + 2};--span:${span}"><div class="when">${when}<span>${bells(period, span)}</span></div><div class="slot">${content}</div></div>`,
  });
  function lessonsRow(cluster: LaidLesson[]): { period: number; html: string } {
    const [{ period }] = cluster;
    const span = spanOf(cluster);
    const lessons = cluster
      .flatMap((laid) => cards.get(laid) ?? [])
      .map(({ laid, text: shown, clashes }) => {
        const lines = [
          lineHtml({ role: 'main', parts: [shown.subject] }),
          lineHtml({ role: 'detail', parts: detailsOf(shown), separator: ' · ' }),
          laid.span < span
            ? `<span class="detail">Period ${periodsText(week, laid.period, laid.span)}</span>`
            : '',
          clashes ? '<span class="mark">CLASH</span>' : '',
        ];
        return `<div class="lesson subject-${subjects.get(shown.subject)}${clashes ? ' clash' : ''}">${lines.join('')}</div>`;
      });
    return row(period, span, `<b>${periodsText(week, period, span)}</b>`, lessons.join(''));
  }

  const clusters = Map.groupBy(clustersOf(placed), ([first]) => first.day);
  const days = week.days.map((name, day) => {
    const isTaught = (at: number): boolean =>
      placed.some((laid) => laid.day === day && laid.period <= at && at < laid.period + laid.span);
    const pauses = week.breaks
      .filter((pause) => pause.day === day && pause.label && !isTaught(pause.period))
      .map(({ period, label }) =>
        row(period, 1, '', `<div class="pause">${textHtml(label)}</div>`),
      );
    const rows = [...(clusters.get(day) ?? []).map(lessonsRow), ...pauses].sort(
      (a, b) => a.period - b.period,
    );
    return `<section style="--column:${day + 2}"><h3>${textHtml(name)}</h3>${rows.map(({ html }) => html).join('')}</section>`;
  });
  const side = week.periods.map(
    (_, period) =>
      `<div class="bell" style="--row:${period + 2}">${periodsText(week, period, 1)}<small>${bells(period)}</small></div>`,
  );
  const notes = [...clashNote([...cards.values()]), ...unplacedNote(unplaced, handout)].map(
    (note) => `<p class="notes">${lineHtml(note)}</p>`,
  );
  return `<div class="week" style="--days:${week.days.length}"${isRightToLeft(week) ? ' dir="rtl"' : ''}>${side.join('')}\n${days.join('\n')}</div>${notes.join('')}`;
}

/** One file for the school's website: a picker, and each timetable as a grid or, on a phone, day by day. */
export function webPage(handout: Handout): string {
  const { index, placements, selection, options } = handout;
  const subjects = subjectNumbers(index.school);
  const parts = (
    selection.by || selection.only
      ? [handout]
      : PUBLIC_KINDS.map((by) => ({
          ...handout,
          by,
          owners: listOwners(index, placements, by).filter(({ printed }) => printed),
        }))
  ).filter(({ owners }) => owners.length > 0);
  // By name, so that a link outlasts a new export.
  const idOf = (by: ViewKind, { name }: Owner): string =>
    escapeHtml(`${by}-${encodeURIComponent(name.toWellFormed())}`);
  const picker = parts.map(({ by, owners }) => {
    const links = owners.map(
      (owner) => `<a href="#${idOf(by, owner)}">${textHtml(owner.name)}</a>`,
    );
    return `<h2>${by[0].toUpperCase()}${by.slice(1)}s</h2><p>${links.join(' ')}</p>`;
  });
  const weeks = parts.flatMap((part) =>
    part.owners.map(
      (owner) =>
        `<article id="${idOf(part.by, owner)}"><h2>${textHtml(owner.name)}<a href="#">All timetables</a></h2>\n${weekHtml(owner, part, subjects)}</article>`,
    ),
  );
  const header = `<header>${options.logo ? '<div class="logo"></div>' : ''}<div><h1>${textHtml(headingOf(handout))}</h1><p>${validity(options) || 'Timetables'}</p></div></header>`;
  const body = `${header}\n<nav aria-label="Choose a timetable">${picker.join('\n') || 'There are no timetables.'}</nav>\n<main>${weeks.join('\n')}</main>`;
  return documentHtml(`${headingOf(handout)}: Timetables`, STYLE, body, handout);
}
