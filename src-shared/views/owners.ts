import type { ViewKind } from '../api';
import type { Id } from '../model/basics';
import { findBlocks } from '../model/blocks';
import type { LessonEntry, Person, SchoolIndex } from '../model/school-index';
import { occupiedRoomIds, type Placements } from '../model/timetable';
import { findClasses } from './classes';

/** A group, teacher, room, student or block, with the lessons that its timetable shows. */
export interface Owner {
  /** Unique across the kinds of view, such as `group:12`. It survives a rename, except a block's. */
  key: string;
  name: string;
  /** Placed or not. */
  lessons: LessonEntry[];
  /** Whether it gets a page: it has lessons and, if it is a group, it is a class. */
  printed: boolean;
}

let collator: Intl.Collator | undefined;

/** "7A" before "10A". */
export function naturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}

/** Everyone who has a timetable in this kind of view, in natural order. */
export function listOwners(index: SchoolIndex, placements: Placements, by: ViewKind): Owner[] {
  return findOwners(index, placements, by).sort((a, b) => naturalOrder(a.name, b.name));
}

function findOwners(index: SchoolIndex, placements: Placements, by: ViewKind): Owner[] {
  const owner = (id: Id | string, name: string, lessons: LessonEntry[], wanted = true): Owner => ({
    key: `${by}:${id}`,
    name,
    lessons,
    printed: wanted && lessons.length > 0,
  });
  switch (by) {
    case 'group': {
      const classes = findClasses(index);
      return index.school.groups.map(({ id, name }) =>
        owner(id, name, attendedBy(index.unitsOf(id)), classes.has(id)),
      );
    }
    case 'teacher':
    case 'student':
      return index.people.flatMap((person) => {
        const id = by === 'teacher' ? person.teacherId : person.studentId;
        return id === null ? [] : owner(id, person.name, person.lessons);
      });
    case 'room': {
      const held = lessonsByRoom(index, placements);
      return index.school.rooms.map(({ id, name }) => owner(id, name, held.get(id) ?? []));
    }
    case 'block':
      return findBlocks(index).map(({ name, courses }) => {
        const lessons = courses.flatMap(({ id }) => index.lessonsOf(id));
        return owner(name, name, lessons);
      });
  }
}

function attendedBy(units: Person[]): LessonEntry[] {
  const attended = new Set<LessonEntry>();
  for (const unit of units) for (const lesson of unit.lessons) attended.add(lesson);
  return [...attended];
}

/** A lesson in a combined room is listed there and in each real room that it takes. */
function lessonsByRoom(index: SchoolIndex, placements: Placements): Map<Id | null, LessonEntry[]> {
  const held = new Map<Id | null, LessonEntry[]>(index.school.rooms.map(({ id }) => [id, []]));
  for (const lesson of index.lessons.values()) {
    const placement = placements[lesson.id];
    if (!placement) continue;
    for (const id of new Set([placement.roomId, ...occupiedRoomIds(placement)])) {
      held.get(id)?.push(lesson);
    }
  }
  return held;
}
