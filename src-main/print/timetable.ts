import type { LessonEntry } from '@shared/model/school-index';
import { layOutWeek } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { cardsOf, READABLE, setCards, WORTH_CHANGING, type SetCard } from './cards';
import { changeNote } from './changes';
import { frameHtml } from './frame';
import { Grid } from './grid';
import {
  clashNote,
  keyNote,
  lessonsHtml,
  sheetHtml,
  titleHtml,
  unplacedNote,
  withNotes,
  type Printing,
} from './sheet';
import { ShortNames } from './short-names';

interface Attempt {
  grid: Grid;
  cards: SetCard[];
  notesHtml: string[];
}

/** One owner's week. Text shrinks to fit; where that makes it too small, short names and a key take over. */
export function timetableSheet(owner: Owner, printing: Printing): string {
  const { index, placements, by, options, paper } = printing;
  const { placed, unplaced } = layOutWeek(index, placements, owner.lessons);
  const cards = cardsOf(placed, owner, printing);
  const faults = [
    ...clashNote(cards),
    ...unplacedNote(unplaced, printing),
    ...changeNote(owner, printing),
  ];

  function attempt(shortened: Set<LessonEntry>): Attempt {
    const names = ShortNames.of(index.school);
    const key = names.key(
      cards.filter(({ laid }) => shortened.has(laid.lesson)).map(({ text }) => text),
    );
    const { area, html } = withNotes([...faults, ...keyNote(key)], printing);
    const grid = new Grid(printing, placed, area);
    const shown = cards.map((card) =>
      shortened.has(card.laid.lesson) ? { ...card, text: names.apply(card.text) } : card,
    );
    return { grid, cards: setCards(shown, grid), notesHtml: html };
  }

  let best = attempt(new Set(options.shortNames ? owner.lessons : []));
  const isSmall = ({ fontSize }: SetCard): boolean => fontSize * paper.scale < READABLE;
  const small = new Set(best.cards.filter(isSmall).map(({ laid }) => laid.lesson));
  if (small.size > 0 && !options.shortNames) {
    // A page that is mostly short reads better if it is so throughout.
    const short = attempt(small.size * 2 > cards.length ? new Set(owner.lessons) : small);
    const sizeOfSmall = (each: Attempt): number =>
      each.cards.reduce(
        (total, { laid, fontSize }) => total + (small.has(laid.lesson) ? fontSize : 0),
        0,
      );
    if (sizeOfSmall(short) > sizeOfSmall(best) * WORTH_CHANGING) best = short;
  }
  return sheetHtml(
    [
      ...titleHtml(owner.name, `${by[0].toUpperCase()}${by.slice(1)} timetable`, printing),
      ...frameHtml(printing, best.grid),
      ...lessonsHtml(best.cards, printing),
      ...best.notesHtml,
    ],
    printing,
  );
}
