import type { ViewKind } from '@shared/api';
import type { CardText } from '@shared/views/card';

/** What a card says below its subject, the most telling first. */
export function detailLines({ groups, teachers, rooms }: CardText, by: ViewKind): string[] {
  const lists = by === 'group' ? [teachers, rooms, groups] : [groups, teachers, rooms];
  return lists.filter((names) => names.length > 0).map((names) => names.join(', '));
}

/** Cuts a name to so many letters. A number at its end is kept, as that tells it from the next. */
function shortened(name: string, letters: number): string {
  if (name.length <= letters) return name;
  const packed = name.replace(/(?<=\d) | (?=\d)/g, '');
  const number = /\d+\p{L}?$/u.exec(packed)?.[0] ?? '';
  const end = number.length <= letters ? number : '';
  const start = [...packed.slice(0, packed.length - end.length)].slice(0, letters - end.length);
  return start.join('').trim() + end;
}

/** The two lines of a card in the whole-school view. A "+" says that there are more names. */
export function briefLines(text: CardText, by: ViewKind, letters: number): string[] {
  const first = ([name, ...more]: string[]): string =>
    more.length > 0 ? `${shortened(name, letters - 1)}+` : shortened(name ?? '', letters);
  // "Ms Gallagher" is known by its second word.
  const surnames = text.teachers.map((name) =>
    name.replace(/^(Mr|Mrs|Ms|Miss|Mx|Dr|Prof)\.? /, ''),
  );
  const [subject, teacher] = [shortened(text.subject, letters), first(surnames)];
  const lines =
    by === 'group' || by === 'student'
      ? [subject, teacher || first(text.rooms)]
      : [first(text.groups) || teacher, subject];
  return lines.filter(Boolean);
}
