/** In a sheet's units, which on A4 are millimetres. */
export interface Size {
  width: number;
  height: number;
}

/** Text that starts on a new line. `scale` is its size relative to the box's font size. */
export interface Paragraph {
  text: string;
  scale: number;
  bold: boolean;
}

export const LINE_HEIGHT = 1.2;

/** About 5 pt. Below this, a word that is too wide is broken rather than made smaller still. */
const SMALLEST_FOR_WHOLE_WORDS = 1.8;
/** In ems. A wider word is a sentence of Chinese or a long compound, and may always be broken. */
const WIDEST_WHOLE_WORD = 12;
const SMALLEST = 0.3;
const STEP = 0.95;
const SPACE = 0.28;
const BOLD = 1.08;

/** Widths in ems, for Arial and its usual stand-ins, rounded up. The first match counts. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/\p{Mn}/u, 0],
  [/[ijlI.,:;'!|/]/, 0.28],
  [/[frt()·-]/, 0.35],
  [/[mwM%]/, 0.86],
  [/[W@]/, 1.02],
  [/[A-Z&]/, 0.74],
  [/[!-~]/, 0.58],
  [/[жмфшщыюæœω]/, 0.86],
  [/[ЖМФШЩЫЮÆŒ]/, 1.02],
  [/\p{Lu}/u, 0.78],
  [/[\p{Ll}\p{Script=Hebrew}\p{Script=Thai}–]/u, 0.62],
  [/\p{Script=Arabic}/u, 0.66],
];
const WIDEST_LETTER = 1.1;

const letterWidths = new Map<string, number>();

function letterWidth(letter: string): number {
  let width = letterWidths.get(letter);
  if (width === undefined) {
    width = LETTER_WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? WIDEST_LETTER;
    letterWidths.set(letter, width);
  }
  return width;
}

function wordWidths({ text, bold }: Paragraph): number[] {
  return text
    .trim()
    .split(/[ \t\r\n]+/)
    .map((word) => [...word].reduce((total, letter) => total + letterWidth(letter), 0))
    .map((width) => (bold ? width * BOLD : width));
}

/** The lines that the words take in a box `room` ems wide. */
function countLines(words: number[], room: number): number {
  let [lines, used] = [0, Infinity];
  for (const word of words) {
    if (used + SPACE + word <= room) {
      used += SPACE + word;
    } else {
      // A broken word leaves up to a letter's width unused on each line.
      lines += word <= room ? 1 : Math.ceil(word / Math.max(room - WIDEST_LETTER, SPACE));
      used = word;
    }
  }
  return lines;
}

/** The height that a paragraph takes at a font size. */
export function heightOf(paragraph: Paragraph, width: number, size: number): number {
  return countLines(wordWidths(paragraph), width / size) * size * LINE_HEIGHT;
}

/**
 * The largest font size, up to `largest`, at which the paragraphs fit the box. The pages run no
 * script, so the text is measured here, by an estimate that errs on the wide side.
 */
export function fittingSize(paragraphs: Paragraph[], box: Size, largest: number): number {
  const measured = paragraphs.map((paragraph) => ({ ...paragraph, words: wordWidths(paragraph) }));
  function fits(size: number): boolean {
    let height = 0;
    for (const { words, scale } of measured) {
      const room = box.width / (size * scale);
      const breaksWord = words.some((word) => word > room && word <= WIDEST_WHOLE_WORD);
      if (breaksWord && size > SMALLEST_FOR_WHOLE_WORDS) return false;
      height += countLines(words, room) * size * scale * LINE_HEIGHT;
    }
    return height <= box.height;
  }
  let size = largest;
  while (size > SMALLEST && !fits(size)) size *= STEP;
  return size;
}
