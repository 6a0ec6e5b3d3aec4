import { folded } from '../rules/search';

const MOST_SUGGESTIONS = 7;

export interface Suggestion {
  name: string;
  /** The whole cell, once the name is taken. */
  text: string;
}

/** The names that fit what is being typed, which in a list is its last part. Beginnings come first. */
export function suggest(typed: string, names: string[], isList: boolean): Suggestion[] {
  const part = (isList ? typed.replace(/^.*[,;+]/, '') : typed).trimStart();
  const earlier = typed.slice(0, typed.length - part.length);
  const taken = new Set(earlier.split(/[,;+]/).map((name) => name.trim()));
  const query = folded(part);
  const found = names
    .map((name) => ({ name, at: folded(name).indexOf(query) }))
    .filter(({ name, at }) => at >= 0 && name !== part && !taken.has(name));
  return found
    .sort((a, b) => Math.sign(a.at) - Math.sign(b.at))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => ({ name, text: earlier + name }));
}
