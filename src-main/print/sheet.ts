import { counted, courseName } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import { slotName } from '@shared/model/week';
import { headingOf, isRightToLeft, validity, type Handout } from '@shared/printing/handout';
import { evened, type Card, type SetCard } from './cards';
import { heightOf } from './fit';
import { boxHtml, fittedHtml, PADDING, type Box, type Line } from './markup';
import type { Paper } from './paper';

// What every sheet has: a title, cards, and notes at its foot.

export const TITLE_HEIGHT = 13;
/** Leaves room for the grid's outline, which the edge of the page would cut. */
const INSET = 0.4;
const NOTE_SIZE = 2.6;
/** The notes' share of a sheet, at most. Longer ones shrink. */
const MOST_FOR_NOTES = 0.22;
const MOST_UNPLACED_NAMED = 8;
const LOGO_WIDTH = 24;

/** What all the sheets of a document share. */
export interface Printing extends Handout {
  paper: Paper;
  /** Each subject's number in the style sheet. */
  subjects: Map<string, number>;
}

export function sheetHtml(boxes: string[], { index }: Printing): string {
  return `<div class="sheet"${isRightToLeft(index.school.week) ? ' dir="rtl"' : ''}>\n${boxes.join('\n')}\n</div>`;
}

export function titleHtml(title: string, kind: string, printing: Printing): string[] {
  const { options, paper } = printing;
  const band = { y: 0, height: TITLE_HEIGHT - 1.5 };
  const logo = options.logo ? LOGO_WIDTH : 0;
  const half = (paper.sheet.width - logo) / 2;
  const school: Line[] = [
    { role: 'main', parts: [headingOf(printing)] },
    { role: 'detail', parts: [kind, validity(options)].filter(Boolean), separator: ' · ' },
  ];
  return [
    fittedHtml(
      {
        tag: 'h2',
        className: 'owner',
        box: { ...band, x: 0, width: half },
        lines: [{ role: 'main', parts: [title] }],
      },
      8.5,
    ),
    fittedHtml({ className: 'school', box: { ...band, x: half, width: half }, lines: school }, 4.2),
    ...(logo ? [boxHtml({ className: 'logo', box: { ...band, x: 2 * half, width: logo } })] : []),
  ];
}

/** The area that is left for the grid between the title and these notes, and the notes. */
export function withNotes(
  notes: Line[],
  { paper: { sheet } }: Printing,
): { area: Box; html: string[] } {
  const width = sheet.width - 2 * INSET;
  const heights = notes.map(({ parts }) =>
    heightOf({ text: parts.join(''), scale: 1, bold: false }, width - 2 * PADDING.width, NOTE_SIZE),
  );
  const needed = heights.reduce((total, each) => total + each, notes.length > 0 ? 2.5 : 0);
  const height = Math.min(needed, MOST_FOR_NOTES * sheet.height);
  const box = { x: INSET, y: sheet.height - height, width, height };
  return {
    area: { x: INSET, y: TITLE_HEIGHT, width, height: box.y - TITLE_HEIGHT - INSET },
    html:
      notes.length > 0
        ? [fittedHtml({ className: 'notes', box, lines: notes }, 1.2 * NOTE_SIZE)]
        : [],
  };
}

export function lessonsHtml(cards: SetCard[], { index, subjects, paper }: Printing): string[] {
  return evened(cards, paper.scale).map(
    ({ laid: { lesson, day, period }, clashes, changed, box, lines, fontSize }) =>
      boxHtml({
        box,
        lines,
        fontSize,
        className: `lesson subject-${subjects.get(lesson.course.subject)}${clashes ? ' clash' : changed ? ' changed' : ''}`,
        attributes: {
          'data-lesson': `${lesson.id}`,
          title: `${slotName(index.school.week, day, period)}: ${courseName(lesson.course, index)}`,
        },
      }),
  );
}

export function clashNote(cards: Card[]): Line[] {
  const count = new Set(cards.filter(({ clashes }) => clashes).map(({ laid }) => laid.lesson)).size;
  const meaning =
    'a teacher, student or room is needed twice at once, or a lesson is outside teaching time';
  return count === 0
    ? []
    : [{ role: 'detail', parts: [`${counted(count, 'lesson')} marked CLASH: ${meaning}.`] }];
}

export function unplacedNote(unplaced: LessonEntry[], { index, placements, by }: Handout): Line[] {
  // An unplaced lesson is in no room, yet any room may come to hold it.
  const waiting =
    by === 'room' ? [...index.lessons.keys()].filter((id) => !placements[id]).length : 0;
  if (waiting > 0)
    return [{ role: 'detail', parts: [`${counted(waiting, 'lesson')} of the school NOT PLACED.`] }];
  if (unplaced.length === 0) return [];
  const names = [...Map.groupBy(unplaced, ({ course }) => course)].map(
    ([course, { length }]) => courseName(course, index) + (length > 1 ? ` × ${length}` : ''),
  );
  const more = names.splice(MOST_UNPLACED_NAMED).length;
  const list = names.flatMap((name, at) => (at === 0 ? [name] : ['; ', name]));
  const ending = more > 0 ? `; and ${counted(more, 'more course')}.` : '.';
  return [
    {
      role: 'detail',
      parts: [`${counted(unplaced.length, 'lesson')} NOT PLACED: `, ...list, ending],
    },
  ];
}

export function keyNote(key: [string, string][]): Line[] {
  const parts = key.flatMap(([short, name], at) => [
    at === 0 ? 'Key: ' : ' · ',
    `${short}\u00a0=\u00a0${name}`,
  ]);
  return key.length > 0 ? [{ role: 'detail', parts }] : [];
}
