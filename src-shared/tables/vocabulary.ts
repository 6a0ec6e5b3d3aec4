import { remember } from '../model/remember';
import languages from './vocabulary.json';

// vocabulary.json lists, for each language and term, the words that offices use. One that begins
// with `?` has other senses too, and counts only where nothing else says the same.

export type Term = keyof typeof languages.en;

/** How surely a text means a term. */
export const Sureness = { No: 0, Perhaps: 1, Surely: 2 } as const;
export type Sureness = (typeof Sureness)[keyof typeof Sureness];

function entriesOf(term: Term): string[][] {
  const all: Partial<Record<Term, string>>[] = Object.values(languages);
  return all.flatMap((terms) => (terms[term] ? [terms[term].split(', ')] : []));
}

/** Without case, accents and Arabic's article. */
export function wordsIn(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^ال(?=..)/, ''));
}

export function headerKey(text: string): string {
  return wordsIn(text).join('');
}

const lexicons = new Map<Term, Map<string, Sureness>>();

function lexicon(term: Term): Map<string, Sureness> {
  return remember(lexicons, term, () => {
    const words = entriesOf(term).flat();
    const sure = new Set(words.filter((word) => !word.startsWith('?')).map(headerKey));
    return new Map(
      words.map(headerKey).map((key) => [key, sure.has(key) ? Sureness.Surely : Sureness.Perhaps]),
    );
  });
}

/** A header as it may be meant: whole, then without brackets, filler words or its other language. */
function keysOf(header: string): string[] {
  const parts = [header, header.replace(/[(（[].*[)）\]]/s, ' '), ...header.split(/\n| \/ /, 3)];
  const bare = parts.map((part) => wordsIn(part).filter((word) => !lexicon('filler').has(word)));
  return [...parts.map(headerKey), ...bare.map((words) => words.join(''))];
}

const LONGEST_HEADER = 80;
const MOST_REMEMBERED = 10_000;
const knownKeys = new Map<string, string[]>();

export function surenessOf(header: string, term: Term): Sureness {
  if (header === '' || header.length > LONGEST_HEADER) return Sureness.No;
  if (knownKeys.size > MOST_REMEMBERED) knownKeys.clear();
  const [whole, ...looser] = remember(knownKeys, header, () => keysOf(header));
  const words = lexicon(term);
  return (
    words.get(whole) ?? (looser.some((key) => words.has(key)) ? Sureness.Perhaps : Sureness.No)
  );
}

/** Whether the whole text is a word for the term. */
export function isWord(text: string, term: Term): boolean {
  return text.length <= LONGEST_HEADER && lexicon(term).has(headerKey(text));
}

/** Whether a sure word for the term stands somewhere in the text. */
export function mentions(text: string, term: Term): boolean {
  const words = wordsIn(text.slice(0, 4 * LONGEST_HEADER));
  const phrases = words.flatMap((_, at) =>
    [1, 2].map((size) => words.slice(at, at + size).join('')),
  );
  // Chinese puts no spaces between words.
  const runs = words.filter((word) => /\p{Script=Han}/u.test(word));
  return [...lexicon(term)].some(
    ([key, sureness]) =>
      sureness === Sureness.Surely &&
      (phrases.includes(key) || (key.length > 1 && runs.some((run) => run.includes(key)))),
  );
}

let weekdays: Map<string, number> | undefined;

/** From Monday, as 0. */
export function weekdayOf(name: string): number | undefined {
  weekdays ??= new Map(
    entriesOf('weekdays').flatMap((days) =>
      days.flatMap((names, day) => names.split(' ').map((each) => [headerKey(each), day] as const)),
    ),
  );
  return weekdays.get(headerKey(name));
}
