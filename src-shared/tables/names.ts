import type { Id } from '../model/basics';

/** Equal for names that differ only in case or spaces. A space between digits counts: 1 11, 11 1. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<!\d)\s|\s(?!\d)/g, '');
}

/** Keeps the first spelling of words that have no record of their own, such as subjects. */
export class Spellings {
  private readonly byKey = new Map<string, string>();

  has(name: string): boolean {
    return this.byKey.has(nameKey(name));
  }

  of(name: string): string {
    const key = nameKey(name);
    if (!this.byKey.has(key)) this.byKey.set(key, name);
    return this.byKey.get(key) ?? name;
  }
}

/** The teachers, groups, rooms or students met so far. Naming one brings it into being. */
export class Register<Item extends { id: Id; name: string }> {
  readonly items: Item[] = [];
  /** Those that have a row in their own table, and where it is. */
  readonly listedAt = new Map<Item, string>();
  private readonly byKey = new Map<string, Item>();
  /** FET tells 7a from 7A, so an exact name goes before a like one. */
  private readonly byName = new Map<string, Item>();
  private readonly byId = new Map<Id, Item>();
  private highestId = 0;

  constructor(private readonly create: (named: { id: Id; name: string }) => Item) {}

  find(name: string): Item | undefined {
    return this.byName.get(name) ?? this.byKey.get(nameKey(name));
  }

  get(id: Id): Item | undefined {
    return this.byId.get(id);
  }

  add(item: Item): Item {
    this.items.push(item);
    this.byId.set(item.id, item);
    this.highestId = Math.max(this.highestId, item.id);
    this.rename(item, item.name);
    return item;
  }

  /** FET also tells names apart by spare spaces, which a cell drops. Its own names then go first. */
  prefer(ids: Id[]): void {
    for (const item of ids.flatMap((id) => this.byId.get(id) ?? []))
      this.byName.set(item.name.replace(/\s+/g, ' ').trim(), item);
  }

  rename(item: Item, name: string): void {
    if (this.byName.get(item.name) === item) this.byName.delete(item.name);
    if (this.byKey.get(nameKey(item.name)) === item) this.byKey.delete(nameKey(item.name));
    item.name = name;
    this.byName.set(name, item);
    this.byKey.set(nameKey(name), item);
  }

  isListed(name: string): boolean {
    const item = this.find(name);
    return item !== undefined && this.listedAt.has(item);
  }

  named(name: string): Item {
    return this.find(name) ?? this.add(this.create({ id: this.highestId + 1, name }));
  }
}

const SEPARATOR = /(\n|[+;,，、；،؛]|(?<= )&(?= )|(?<=\.) (?:and|et|und|y|e|и) )/;
const INITIALS = /^(\p{Lu}\.[ -]?)+\p{Lu}?$/u;
const BARE_INITIAL = /^\p{Lu}\p{Ll}+,\p{Lu}$/u;

const CLASS_NAME = /^\d\d?\p{L}$/u;
/** These part a cell only if what they leave are names. */
export const WEAK_SEPARATOR = /[/&]| (?:and|et|und|y|e|и) /;
/** How many separators a known name may hold. */
const LONGEST_RUN = 4;

/** Splits a cell into names. A known name stays whole whatever it holds, and so does `Smith, J.`. */
export function splitList(text: string, isKnown: (name: string) => boolean): string[] {
  // Pieces are at even places, with the separators between them.
  const parts = text.split(SEPARATOR);
  const run = (from: number, to: number): string =>
    parts
      .slice(from, to + 1)
      .join('')
      .replaceAll('\n', ' ')
      .trim();
  const names: string[] = [];
  for (let from = 0; from < parts.length;) {
    let to = Math.min(parts.length - 1, from + 2 * LONGEST_RUN);
    while (to > from && !isKnown(run(from, to))) to -= 2;
    const next = parts[to + 1] === ',' ? run(to + 2, to + 2) : '';
    const initialsFollow = INITIALS.test(next) || BARE_INITIAL.test(`${run(from, to)},${next}`);
    if (initialsFollow && !isKnown(next) && !INITIALS.test(run(from, to))) to += 2;
    names.push(run(from, to));
    from = to + 2;
  }
  const found = names.filter(Boolean).flatMap((name) => {
    const halves = name.split(WEAK_SEPARATOR).map((half) => half.trim());
    if (halves.length === 1 || halves.includes('') || isKnown(name)) return [name];
    const areClasses =
      CLASS_NAME.test(halves[0]) && halves.every((half) => /^\d{0,2}\p{L}$/u.test(half));
    const areInitials = halves.every((half) => /^\p{Lu}{2,4}$/u.test(half));
    return areClasses || areInitials || halves.some(isKnown) ? halves : [name];
  });
  // In `7A, B` the year counts for both.
  for (const [at, name] of found.entries())
    if (/^\p{L}$/u.test(name) && CLASS_NAME.test(found[at - 1] ?? '') && !isKnown(name))
      found[at] = parseInt(found[at - 1]) + name;
  return found;
}
