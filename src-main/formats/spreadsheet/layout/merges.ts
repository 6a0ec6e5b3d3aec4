import type { Merge, NameKind } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import { nameKey } from '@shared/tables/names';
import type { Entry } from './entry';

const HOLDERS: Record<NameKind, Meaning[]> = {
  teacher: ['Teachers', 'Teacher'],
  group: ['Groups', 'Group', 'Part of'],
  room: ['Room', 'Preferred room', 'Home room'],
  subject: ['Subject', 'Can teach', 'Course', 'Same time as'],
};
/** A name may hold a comma, so a cell is cut at commas last. */
const SEPARATORS = [/([\n+;])/, /([&/])/, /([,，、،])/];

function respelt(text: string, names: Map<string, string>, depth = 0): string {
  const name = names.get(nameKey(text));
  if (name !== undefined) return text.replace(text.trim(), () => name);
  if (depth === SEPARATORS.length) return text;
  return text
    .split(SEPARATORS[depth])
    .map((piece) => respelt(piece, names, depth + 1))
    .join('');
}

/** Rewrites each name that the user has said to be another. */
export function mergeNames(entries: Entry[], merges: Merge[]): void {
  for (const [kind, meanings] of Object.entries(HOLDERS)) {
    const own = merges.filter((merge) => (merge.kind ?? kind) === kind);
    const names = new Map(own.map(({ from, to }) => [nameKey(from), to]));
    if (names.size === 0) continue;
    for (const { cells } of entries)
      for (const meaning of meanings) cells[meaning] &&= respelt(cells[meaning], names);
  }
}
