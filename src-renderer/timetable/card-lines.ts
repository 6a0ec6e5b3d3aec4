import type { ViewKind } from '@shared/api';
import type { CardText } from '@shared/views/card';

/** What a card says below its subject, the most telling first. */
export function detailLines({ groups, teachers, rooms }: CardText, by: ViewKind): string[] {
  const lists = by === 'group' ? [teachers, rooms, groups] : [groups, teachers, rooms];
  return lists.filter((names) => names.length > 0).map((names) => names.join(', '));
}

/** Cuts a name to so many letters. The number at its end is kept, as that tells it from the next. */
export function shortened(name: string, letters: number): string {
  if (name.length <= letters) return name;
  const [, head, tail] = /^(.*?)(\d+\p{L}?)?$/su.exec(name.replaceAll(' ', '')) ?? ['', name];
  const end = tail && tail.length <= letters ? tail : '';
  return (
    [...(end ? head : name.replace(/(?<=\d) /, ''))]
      .slice(0, letters - end.length)
      .join('')
      .trim() + end
  );
}

/** The two lines of a card in the whole-school view. */
export function briefLines(text: CardText, by: ViewKind, letters: number): string[] {
  const [group, teacher] = [text.groups.at(0), text.teachers.at(0)];
  // "Ms Gallagher" is known by its second word.
  const surname = teacher?.replace(/^(Mr|Mrs|Ms|Miss|Mx|Dr|Prof)\.? /, '');
  const other =
    by === 'group' || by === 'student' ? (surname ?? text.rooms.at(0)) : (group ?? surname);
  const lines = by === 'teacher' || by === 'room' ? [other, text.subject] : [text.subject, other];
  return lines.flatMap((line) => (line ? shortened(line, letters) : []));
}
