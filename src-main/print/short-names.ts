import { remember } from '@shared/model/remember';
import type { School } from '@shared/model/school';
import type { CardText } from '@shared/views/card';
import { naturalOrder } from '@shared/views/owners';

type Kind = 'subject' | 'groups' | 'teachers' | 'rooms';

/** A name of this many letters needs no other. */
const SHORT = 4;
const LONGEST_NUMBER = 6;
const TITLE = /^(mr|mrs|ms|mx|miss|dr|prof|mme|herr|frau|sr|sra|أ|د)$/i;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}]/u;

const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*/gu) ?? [];
const start = (text: string, count: number): string => lettersOf(text).slice(0, count).join('');

/** Shorter forms of a name, best first. Numbers stay, since they tell rooms and classes apart. */
function shortForms(name: string, kind: Kind): string[] {
  const all = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name];
  const named =
    kind === 'teachers' && !all.every((word) => TITLE.test(word))
      ? all.filter((word) => !TITLE.test(word))
      : all;
  const number = named
    .filter((word) => /\p{N}/u.test(word))
    .map((word) => start(word, LONGEST_NUMBER))
    .join('-');
  const words = named
    .filter((word) => !/\p{N}/u.test(word))
    .map((word) => word.replace(/^ال(?=...)/, ''));
  if (words.length === 0) return [number];
  const [first, last] = [words[0], words[words.length - 1]];
  let forms: string[];
  if (WIDE.test(first)) forms = [2, 3, 4].map((count) => start(first, count));
  // Arabic initials would join up into a word that is none.
  else if (/\p{Script=Arabic}/u.test(first))
    forms = (
      kind === 'subject'
        ? [last, `${start(first, 1)}.${last}`]
        : [first, `${first} ${start(last, 1)}`, last]
    ).map((form) => start(form, 8));
  else {
    const main = words.filter((word) => word.length > 3 || /^\p{Lu}/u.test(word));
    const initials = main
      .slice(0, 4)
      .map((word) => start(word, 1).toUpperCase())
      .join('');
    const stems = [3, 4, 5].map((count) => start(first, count));
    forms =
      main.length > 1
        ? [
            initials,
            `${stems[0]}${start(last, 1).toUpperCase()}`,
            `${start(first, 1)}${start(last, 3)}`,
            ...stems,
          ]
        : stems;
  }
  const initial =
    number && kind !== 'subject' && /^\p{Lu}/u.test(name) && words.length === 1
      ? [start(first, 1) + number]
      : [];
  return number
    ? initial.concat(
        forms.map((form) => (/^\p{N}/u.test(name) ? `${number} ${form}` : `${form} ${number}`)),
      )
    : forms;
}

/** No two names get the same short one, nor one that is another's full name. */
function shorten(names: string[], kind: Kind, taken: Set<string>): Map<string, string> {
  const short = new Map<string, string>();
  for (const name of new Set(names)) {
    const { length } = lettersOf(name);
    if (length <= (WIDE.test(name) ? 3 : SHORT)) continue;
    const forms = shortForms(name, kind);
    let form = forms.find((each) => !taken.has(each.toLowerCase()));
    for (let number = 2; form === undefined; number++)
      if (!taken.has(`${forms[0]}.${number}`.toLowerCase())) form = `${forms[0]}.${number}`;
    if (lettersOf(form).length >= length) continue;
    taken.add(form.toLowerCase());
    short.set(name, form);
  }
  return short;
}

/** The short names of a school, which are the same on every page. */
export class ShortNames {
  private static readonly known = new WeakMap<School, ShortNames>();
  private readonly byKind: Record<Kind, Map<string, string>>;

  static of(school: School): ShortNames {
    return remember(ShortNames.known, school, () => new ShortNames(school));
  }

  private constructor(school: School) {
    const subjects = school.courses.map((course) => course.subject);
    const others = [...school.groups, ...school.teachers, ...school.rooms].map(({ name }) => name);
    const taken = new Set([...subjects, ...others].map((name) => name.toLowerCase()));
    const named = (kind: Exclude<Kind, 'subject'>): Map<string, string> =>
      shorten(
        school[kind].map(({ name }) => name),
        kind,
        taken,
      );
    const subject = shorten(subjects, 'subject', taken);
    this.byKind = {
      subject,
      groups: named('groups'),
      teachers: named('teachers'),
      rooms: named('rooms'),
    };
  }

  apply({ subject, groups, teachers, rooms }: CardText): CardText {
    const short =
      (kind: Kind) =>
      (name: string): string =>
        this.byKind[kind].get(name) ?? name;
    return {
      subject: short('subject')(subject),
      groups: groups.map(short('groups')),
      teachers: teachers.map(short('teachers')),
      rooms: rooms.map(short('rooms')),
    };
  }

  /** Each short name that these cards use, with its full one: subjects, groups, teachers, then rooms. */
  key(texts: CardText[]): [string, string][] {
    return (Object.keys(this.byKind) as Kind[]).flatMap((kind) =>
      [...new Set(texts.flatMap((text) => text[kind]))]
        .flatMap((name): [string, string][] => {
          const short = this.byKind[kind].get(name);
          return short ? [[short, name]] : [];
        })
        .sort(([a], [b]) => naturalOrder(a, b)),
    );
  }
}
