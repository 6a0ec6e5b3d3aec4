import { LIMITS } from '@shared/model/limits';
import { plainDigits } from './row';

const UNIT = String.raw`(?:h00|:00|hrs?|hours?|h|p|pds?|periods?|lessons?|heures?|horas?|aulas?|ore|w?std|ч|часа?|часов|حصص|حصة|ساعات|节|節|课时|コマ)\.?`;
const COUNT = String.raw`\d{1,4}(?:[.,]0{1,2})?(?: ?${UNIT})?`;
const TERM = String.raw`${COUNT}(?: ?[x×*х] ?${COUNT})?`;

/** Matches `4`, `4h`, `2+1` and `2x2`, in text with plain digits. */
export const PERIODS_PATTERN = String.raw`${TERM}(?: ?\+ ?${TERM}){0,${LIMITS.days}}`;
const WHOLE = new RegExp(`^${PERIODS_PATTERN}$`, 'iu');

export interface Periods {
  total: number;
  /** Of each lesson, if the text says. */
  lengths: number[] | null;
}

/** `3x2` is three doubles. Null for text that is no number of periods. */
export function parsePeriods(text: string): Periods | null {
  const plain = plainDigits(text);
  if (!WHOLE.test(plain)) return null;
  const terms = plain.split('+').map((term) => term.split(/[x×*х]/i).map((part) => parseInt(part)));
  const total = terms.reduce((sum, [count, length = 1]) => sum + count * length, 0);
  const isOneNumber = terms.length === 1 && terms[0].length === 1;
  if (isOneNumber || total > LIMITS.days * LIMITS.periods) return { total, lengths: null };
  const lengths = terms.flatMap(([first, length]) =>
    length === undefined ? [first] : Array<number>(first).fill(length),
  );
  return { total, lengths };
}
