import { isBreakAllWeek } from '@shared/model/week';
import { periodLabel, shownBells } from '@shared/printing/handout';
import { DETAILS } from '@shared/printing/options';
import { range, sum } from '@shared/rules/rule-kind';
import type { CardText } from '@shared/views/card';
import { layOutWeek, type WeekLayout } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { cardsOf, READABLE, setCards, type Card, type Lanes, type SetCard } from './cards';
import { Axis } from './grid';
import { boxHtml, fittedHtml, type Box, type Line } from './markup';
import {
  clashNote,
  lessonsHtml,
  sheetHtml,
  TITLE_HEIGHT,
  titleHtml,
  unplacedNote,
  withNotes,
  type Printing,
} from './sheet';
import { ShortNames } from './short-names';

// The staff room's sheet: a row for each owner and the week across, tiled over as many pages as it takes.

/** In millimetres, on any paper. */
const NARROWEST_PERIOD = 10.5;
const ROW_HEIGHT = 10;
const LANE_HEIGHT = 5.5;
const TALLEST_ROW = 20;

/** More lessons than this at once share the height of so many. */
const MOST_LANES = 12;
/** With more than this share of a sheet's cards too small, all have short names. */
const MOST_SMALL = 0.15;

const HEADINGS = { width: 22, day: 6, period: 7 };
const BREAK_SHARE = 0.25;

interface Row extends WeekLayout {
  owner: Owner;
  cards: Card[];
}

/** Runs of nearly equal size, none larger than `most` unless it is a single item. */
function tiles<Item>(items: Item[], sizeOf: (item: Item) => number, most: number): Item[][] {
  const cut = (limit: number): Item[][] => {
    const runs: Item[][] = [];
    let used = Infinity;
    for (const item of items) {
      if (used + sizeOf(item) > limit) [used, runs[runs.length]] = [0, []];
      runs[runs.length - 1].push(item);
      used += sizeOf(item);
    }
    return runs;
  };
  const fewest = cut(most).length;
  let limit = sum(items.map(sizeOf)) / fewest;
  while (limit < most && cut(limit).length > fewest) limit *= 1.03;
  return cut(Math.min(limit, most));
}

class WholeSchool {
  /** The full text of each card that is shown with short names. */
  readonly shortened: CardText[] = [];
  private readonly shares: number[];

  constructor(private readonly printing: Printing) {
    const { week } = printing.index.school;
    this.shares = week.periods.map((_, period) => (isBreakAllWeek(week, period) ? BREAK_SHARE : 1));
  }

  sheets(): string[] {
    const { index, placements, owners, paper } = this.printing;
    const rows = owners.map((owner): Row => {
      const layout = layOutWeek(index, placements, owner.lessons);
      return { ...layout, owner, cards: cardsOf(layout.placed, owner, this.printing) };
    });
    const dayWidth = (sum(this.shares) * NARROWEST_PERIOD) / paper.scale;
    const dayTiles = tiles(
      range(0, index.days),
      () => dayWidth,
      paper.sheet.width - HEADINGS.width,
    );
    const rowTiles = tiles(
      rows,
      (row) => this.heightOf(row),
      paper.sheet.height - TITLE_HEIGHT - HEADINGS.day - HEADINGS.period,
    );
    const count = dayTiles.length * rowTiles.length;
    return rowTiles.flatMap((some, down) =>
      dayTiles.map((days, across) =>
        this.sheet(
          some,
          days,
          count > 1 ? `Sheet ${down * dayTiles.length + across + 1} of ${count}` : '',
        ),
      ),
    );
  }

  private heightOf({ placed }: Row): number {
    const lanes = Math.max(1, ...placed.map((laid) => laid.lanes));
    return (
      Math.max(ROW_HEIGHT, LANE_HEIGHT * Math.min(lanes, MOST_LANES)) / this.printing.paper.scale
    );
  }

  private sheet(rows: Row[], days: number[], number: string): string {
    const { printing } = this;
    const { week } = printing.index.school;
    const cardsIn = ({ cards }: Row): Card[] => cards.filter(({ laid }) => days.includes(laid.day));
    const unplaced = [...new Set(rows.flatMap((row) => row.unplaced))];
    const { area, html } = withNotes(
      [...clashNote(rows.flatMap(cardsIn)), ...unplacedNote(unplaced, printing)],
      printing,
    );
    const top = HEADINGS.day + HEADINGS.period;
    const heights = rows.map((row) => this.heightOf(row));
    const height = Math.min(area.height, top + (sum(heights) * TALLEST_ROW) / ROW_HEIGHT);
    const down = new Axis({ from: area.y, length: height }, top, heights);
    const across = new Axis(
      { from: area.x, length: area.width },
      HEADINGS.width,
      days.flatMap(() => this.shares),
    );
    const boxAt = (day: number, period: number, span: number, y: number, tall: number): Box => {
      const { from, length } = across.stretch(
        days.indexOf(day) * week.periods.length + period,
        span,
      );
      return { x: from, width: length, y, height: tall };
    };
    const main = (text: string): Line[] => [{ role: 'main', parts: [text] }];

    const headings = days.flatMap((day) => [
      fittedHtml(
        {
          className: 'day',
          box: boxAt(day, 0, week.periods.length, area.y, HEADINGS.day),
          lines: main(week.days[day]),
        },
        3.6,
      ),
      ...week.periods.map(({ start }, period) => {
        const bell: Line[] =
          start && shownBells(printing, period) ? [{ role: 'detail', parts: [start] }] : [];
        const lines = this.shares[period] < 1 ? [] : [...main(periodLabel(week, period)), ...bell];
        return fittedHtml(
          {
            className: 'period',
            box: boxAt(day, period, 1, area.y + HEADINGS.day, HEADINGS.period),
            lines,
          },
          2.8,
        );
      }),
    ]);
    const lanes: [Card[], Lanes][] = [];
    const cells = rows.flatMap((row, at) => {
      const { from: y, length } = down.stretch(at);
      lanes.push([
        cardsIn(row),
        {
          lane: ({ day, period, span, lane, lanes: count }) =>
            boxAt(day, period, span, y + (lane * length) / count, length / count),
        },
      ]);
      const isClosed = (day: number, period: number): boolean =>
        printing.index.breaks.has(printing.index.slot(day, period));
      return [
        fittedHtml(
          {
            className: 'day',
            box: { x: area.x, width: HEADINGS.width, y, height: length },
            lines: main(row.owner.name),
          },
          3.2,
        ),
        ...days.flatMap((day) =>
          week.periods.map((_, period) =>
            boxHtml({
              className: isClosed(day, period) ? 'closed' : 'cell',
              box: boxAt(day, period, 1, y, length),
            }),
          ),
        ),
      ];
    });
    const outlines = days.map((day) =>
      boxHtml({ className: 'outline', box: boxAt(day, 0, week.periods.length, area.y, height) }),
    );
    const title = titleHtml(`Whole school by ${printing.by}`, number, printing);
    return sheetHtml(
      [
        ...title,
        ...headings,
        ...cells,
        ...lessonsHtml(this.set(lanes), printing),
        ...outlines,
        ...html,
      ],
      printing,
    );
  }

  /** Short names where full ones would be too small. */
  private set(rows: [Card[], Lanes][]): SetCard[] {
    const { index, options, paper } = this.printing;
    const full = rows.flatMap(([cards, lanes]) => setCards(cards, lanes));
    const small = new Set(
      full.filter(({ fontSize }) => fontSize * paper.scale < READABLE).map(({ laid }) => laid),
    );
    const areAllShort = options.shortNames || small.size > MOST_SMALL * full.length;
    const shown = (card: Card): Card => {
      if (!areAllShort && !small.has(card.laid)) return card;
      this.shortened.push(card.text);
      return { ...card, text: ShortNames.of(index.school).apply(card.text) };
    };
    return rows.flatMap(([cards, lanes]) => setCards(cards.map(shown), lanes));
  }
}

export function wholeSchoolSheets(printing: Printing): {
  sheets: string[];
  key: [string, string][];
} {
  // Whom a joint lesson is shared with shows in the rows beside it.
  const { by, options } = printing;
  const hidden = [...options.hidden, ...DETAILS.filter((detail) => detail === `${by}s`)];
  const whole = new WholeSchool({ ...printing, options: { ...options, hidden } });
  const sheets = printing.owners.length > 0 ? whole.sheets() : [];
  return { sheets, key: ShortNames.of(printing.index.school).key(whole.shortened) };
}
