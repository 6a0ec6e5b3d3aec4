import { detailsOf, periodsPhrase, shownText, type Handout } from '@shared/printing/handout';
import type { CardText } from '@shared/views/card';
import type { LaidLesson } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { sizeToFit, type Box, type Line } from './markup';

/** About 12 pt. */
const LARGEST = 4.2;
/** About 6 pt. Doubles that read this well side by side stay so. */
export const READABLE = 2.1;
/** A less plain arrangement is taken only where it makes the text this much larger. */
export const WORTH_CHANGING = 1.12;
const GUTTER = 0.3;

export interface Card {
  laid: LaidLesson;
  text: CardText;
  clashes: boolean;
  changed: boolean;
  /** "Periods 3–4", for a card whose shape cannot show its length. */
  periods: string;
}

export interface SetCard extends Card {
  box: Box;
  lines: Line[];
  fontSize: number;
}

export interface Lanes {
  lane(laid: LaidLesson): Box;
}

export function cardsOf(placed: LaidLesson[], owner: Owner, handout: Handout): Card[] {
  return placed.map((laid) => ({
    laid,
    text: shownText(handout, laid.lesson, laid.placement, owner),
    clashes: handout.clashing.has(laid.lesson.id),
    changed: handout.changes?.has(laid.lesson) ?? false,
    periods: periodsPhrase(handout.index.school.week, laid.period, laid.span),
  }));
}

/** Gives each card its box, and the largest text that it and its neighbours have room for. */
export function setCards(cards: Card[], grid: Lanes): SetCard[] {
  const bySlot = Map.groupBy(cards, ({ laid }) => `${laid.day}:${laid.period}:${laid.span}`);
  return [...bySlot.values()].flatMap((together) => bestArrangement(together, grid));
}

/** Gives most cards of one width one size of text, and no narrower card a larger one. */
export function evened(cards: SetCard[], scale: number): SetCard[] {
  const usual = new Map(
    [...Map.groupBy(cards, ({ laid }) => laid.lanes)].map(([lanes, alike]) => {
      const sizes = alike.map(({ fontSize }) => fontSize).sort((a, b) => a - b);
      return [lanes, sizes[Math.floor(sizes.length / 3)]];
    }),
  );
  const largestFor = (lanes: number): number =>
    Math.max(READABLE / scale, Math.min(usual.get(1) ?? LARGEST, usual.get(lanes) ?? LARGEST));
  return cards.map((card) => ({
    ...card,
    fontSize: Math.min(card.fontSize, largestFor(card.laid.lanes)),
  }));
}

/** Lessons with the same times in neighbouring lanes may share that space out in rows instead. */
function bestArrangement(together: Card[], grid: Lanes): SetCard[] {
  const lanes = together.map(({ laid }) => grid.lane(laid));
  const inLanes = fill(together, lanes);
  const count = together.length;
  const { span, lane } = together[0].laid;
  const neighbours = count > 1 && together[count - 1].laid.lane === lane + count - 1;
  if (!neighbours || (span > 1 && inLanes[0].fontSize >= READABLE)) return inLanes;
  const [{ x, y }, last] = [lanes[0], lanes[count - 1]];
  const whole = { x, y, width: last.x + last.width - x, height: last.y + last.height - y };
  let best = inLanes;
  for (let rows = 1; rows <= Math.min(count, 3 * Math.sqrt(count)); rows++) {
    const tiled = fill(together, tiles(whole, count, rows), span > 1);
    if (tiled[0].fontSize > best[0].fontSize * WORTH_CHANGING) best = tiled;
  }
  return best;
}

/** The last row's cards share out its whole width. */
function tiles(whole: Box, count: number, mostRows: number): Box[] {
  const columns = Math.ceil(count / mostRows);
  const height = whole.height / Math.ceil(count / columns);
  return Array.from({ length: count }, (_, at) => {
    const row = Math.floor(at / columns);
    const width = whole.width / Math.min(columns, count - row * columns);
    return { x: whole.x + (at % columns) * width, y: whole.y + row * height, width, height };
  });
}

function fill(cards: Card[], spaces: Box[], saysPeriods = false): SetCard[] {
  const boxes = spaces.map(({ x, y, width, height }) => ({
    x: x + GUTTER,
    y: y + GUTTER,
    width: Math.max(0, width - 2 * GUTTER),
    height: Math.max(0, height - 2 * GUTTER),
  }));
  const [stacked, joined] = [false, true].map((oneLine) => {
    const lines = cards.map((card) => linesOf(card, oneLine, saysPeriods));
    const fontSize = Math.min(...boxes.map((box, at) => sizeToFit(lines[at], box, LARGEST)));
    return cards.map((card, at) => ({ ...card, box: boxes[at], lines: lines[at], fontSize }));
  });
  return joined[0].fontSize > stacked[0].fontSize * WORTH_CHANGING ? joined : stacked;
}

function linesOf(card: Card, oneLine: boolean, saysPeriods: boolean): Line[] {
  const { text, clashes, changed, periods } = card;
  const details = [...detailsOf(text), ...(saysPeriods ? [periods] : [])];
  const rows = oneLine && details.length > 0 ? [details] : details.map((detail) => [detail]);
  const mark: Line[] =
    clashes || changed ? [{ role: 'mark', parts: [clashes ? 'CLASH' : 'CHANGED'] }] : [];
  return [
    { role: 'main', parts: [text.subject] },
    ...rows.map((parts): Line => ({ role: 'detail', parts, separator: ' · ' })),
    ...mark,
  ];
}
