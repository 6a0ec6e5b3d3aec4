import { headerKey, isWord, mentions, wordsIn } from '@shared/tables/vocabulary';
import { NOTHING, plainDigits } from '../row';

// What a text looks like, for where no header says.

const LONGEST_CLASS_NAME = 16;

/** From 0 to 1; 0 of nothing. */
export function share<Item>(items: Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / Math.max(1, items.length);
}

export function mostly<Item>(items: Item[], holds: (item: Item) => boolean): boolean {
  return share(items, holds) > 0.5;
}

/** Such as `7A`, `Year 7`, `IX B` or `七年级一班`, but not `Term 2` or `2027`. */
export function isClassLike(text: string): boolean {
  const plain = plainDigits(text);
  if (plain.length > LONGEST_CLASS_NAME || /\d{4}|^(term|semester|week|option)/i.test(plain))
    return false;
  return !isGenericName(plain) && /\d|^[IVX]+[ -]?[A-Za-z]?$|.班$/.test(plain);
}

export function isSubjectLike(text: string): boolean {
  return isWord(text, 'subjects') || isWord(wordsIn(text).at(0) ?? '', 'subjects');
}

/** Such as `Sheet1` or `courses`, which names nobody. */
export function isGenericName(name: string): boolean {
  const word = name.replace(/[\d\s()_]+$/, '');
  return isWord(word, 'sheet') || isWord(word, 'subject');
}

export function isTotal(text: string): boolean {
  return isWord(text, 'total');
}

/** Not by a word that is a person's name as well, as `Soma` is. */
export function isSurelyTotal(text: string): boolean {
  return isTotal(text) && mentions(text, 'total');
}

/** `Total` with more words, such as `Total 7A`. */
export function mayBeTotal(text: string): boolean {
  return isTotal(text) || mentions(text, 'total');
}

export function isSameText(first: string, second: string): boolean {
  return first === second || headerKey(first) === headerKey(second);
}

/** An `x` is a plain mark, which may say either yes or no. */
export type Mark = 'empty' | 'plain' | 'yes' | 'no' | 'available' | 'unavailable';

/** Null for text that is no mark. */
export function markOf(text: string): Mark | null {
  const sign = text.replace('\ufe0f', '');
  if (sign === '' || NOTHING.test(sign)) return 'empty';
  if (/^[x×х*•●○■+]$/i.test(sign)) return 'plain';
  if (/^[1✓✔☑✅√]$/.test(sign)) return 'yes';
  if (/^[0✗✘✖☒❌]$/.test(sign)) return 'no';
  return (
    (['yes', 'no', 'available', 'unavailable'] as const).find((term) => isWord(sign, term)) ?? null
  );
}
