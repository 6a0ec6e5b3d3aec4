import type { ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import { counted, courseName } from '@shared/model/names';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { slotName, type Week } from '@shared/model/week';
import { cardText } from '@shared/views/card';
import { layOutWeek, type LaidLesson } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { setCards, type Card } from './cards';
import { frameHtml } from './frame';
import { Grid } from './grid';
import { boxHtml, fittedHtml, type Line } from './markup';
import { SHEET } from './style';

const TITLE_HEIGHT = 13;
const NOTE_HEIGHT = 8;
const MOST_UNPLACED_NAMED = 8;
/** Leaves room for the grid's outline, which the edge of the page would cut. */
const INSET = 0.4;

/** What all the pages of a document share. */
export interface Printing {
  index: SchoolIndex;
  placements: Placements;
  by: ViewKind;
  clashing: Set<Id>;
  /** Each subject's number in the style sheet. */
  subjects: Map<string, number>;
}

export function pageHtml(owner: Owner, printing: Printing): string {
  const { index, placements, by, clashing } = printing;
  const { placed, unplaced } = layOutWeek(index, placements, owner.lessons);
  const cards = placed.map((laid) => ({
    laid,
    text: cardText(index, laid.lesson, laid.placement, by, owner.name),
    clashes: clashing.has(laid.lesson.id),
    periods: periodsPhrase(laid, index.school.week),
  }));
  const notes = [...clashNote(cards), ...unplacedNote(unplaced, index)];
  const notesTop = SHEET.height - notes.length * NOTE_HEIGHT;
  const area = { x: INSET, y: TITLE_HEIGHT, width: SHEET.width - 2 * INSET };
  const grid = new Grid(index, placed, { ...area, height: notesTop - TITLE_HEIGHT - INSET });
  const boxes = [
    ...titleHtml(owner, printing),
    ...frameHtml(index.school.week, grid),
    ...lessonsHtml(cards, grid, printing),
    ...notes.map((note, at) => {
      const box = { ...area, y: notesTop + at * NOTE_HEIGHT, height: NOTE_HEIGHT };
      return fittedHtml({ className: 'notes', box, lines: [note] }, 3.6);
    }),
  ];
  return `<section class="page"><div class="sheet">\n${boxes.join('\n')}\n</div></section>`;
}

function periodsPhrase({ period, span }: LaidLesson, week: Week): string {
  const name = (at: number): string => week.periods[at].name || `${at + 1}`;
  return `Periods ${name(period)}–${name(period + span - 1)}`;
}

function titleHtml(owner: Owner, { index, by }: Printing): string[] {
  const half = { y: 0, width: SHEET.width / 2, height: TITLE_HEIGHT - 1.5 };
  const name: Line[] = [{ role: 'main', parts: [owner.name] }];
  const school: Line[] = [
    { role: 'main', parts: [index.school.name] },
    { role: 'detail', parts: [`${by[0].toUpperCase()}${by.slice(1)} timetable`] },
  ];
  return [
    fittedHtml({ tag: 'h2', className: 'owner', box: { ...half, x: 0 }, lines: name }, 8.5),
    fittedHtml({ className: 'school', box: { ...half, x: half.width }, lines: school }, 4.2),
  ];
}

function lessonsHtml(cards: Card[], grid: Grid, { index, subjects }: Printing): string[] {
  return setCards(cards, grid).map(({ laid, text, clashes, ...content }) => {
    const when = slotName(index.school.week, laid.day, laid.period);
    return boxHtml({
      ...content,
      className: `lesson subject-${subjects.get(text.subject)}${clashes ? ' clash' : ''}`,
      attributes: {
        'data-lesson': `${laid.lesson.id}`,
        title: `${when}: ${courseName(laid.lesson.course, index)}`,
      },
    });
  });
}

function clashNote(cards: Card[]): Line[] {
  const count = cards.filter(({ clashes }) => clashes).length;
  if (count === 0) return [];
  const meaning =
    'a teacher, student or room is needed twice at once, or a lesson is outside teaching time';
  return [{ role: 'detail', parts: [`${counted(count, 'lesson')} marked CLASH: ${meaning}.`] }];
}

function unplacedNote(unplaced: LessonEntry[], index: SchoolIndex): Line[] {
  if (unplaced.length === 0) return [];
  const names = [...Map.groupBy(unplaced, ({ course }) => course)].map(
    ([course, { length }]) => courseName(course, index) + (length > 1 ? ` × ${length}` : ''),
  );
  const more = names.splice(MOST_UNPLACED_NAMED).length;
  const list = names.flatMap((name, at) => (at === 0 ? [name] : ['; ', name]));
  const ending = more > 0 ? `; and ${counted(more, 'more course')}.` : '.';
  const opening = `${counted(unplaced.length, 'lesson')} NOT PLACED: `;
  return [{ role: 'detail', parts: [opening, ...list, ending] }];
}
