import type { ViewKind } from '../api';
import { roomNames } from '../editing/chains/sentences';
import { samePlace } from '../editing/changes';
import type { Id } from '../model/basics';
import { courseName } from '../model/names';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import { occupiedRoomIds, type Placement, type Placements } from '../model/timetable';
import { slotName } from '../model/week';
import { listOwners } from '../views/owners';

/** One lesson that two timetables hold differently. `from` or `to` is absent where it is unplaced. */
export interface LessonChange {
  kind: 'time' | 'room' | 'placed' | 'unplaced';
  lesson: LessonEntry;
  from: Placement | undefined;
  to: Placement | undefined;
}

/** The timetable that changes are measured from. */
export interface Baseline {
  placements: Placements;
  /** What it held that the present school has no lesson or time for, with the school of that day. */
  withdrawn?: { index: SchoolIndex; changes: LessonChange[] };
}

/** A teacher, group or room whose week differs. */
export interface Touched {
  key: string;
  name: string;
  changes: LessonChange[];
}

function sameTime(from: Placement | undefined, to: Placement | undefined): boolean {
  return from?.day === to?.day && from?.period === to?.period;
}

function kindOf(from: Placement | undefined, to: Placement | undefined): LessonChange['kind'] {
  if (!from) return 'placed';
  if (!to) return 'unplaced';
  return sameTime(from, to) ? 'room' : 'time';
}

/** Pairs off what lessons that cannot be told apart have in each timetable, the most alike first. */
function changesAmong(alike: LessonEntry[], first: Placements, second: Placements): LessonChange[] {
  const [sources, targets] = [new Set(alike), new Set(alike)];
  const pairings: ((source: Id, target: Id) => boolean)[] = [
    (source, target) => samePlace(first[source], second[target]),
    (source, target) => sameTime(first[source], second[target]),
    (source, target) => source === target,
    () => true,
  ];
  const changes: LessonChange[] = [];
  for (const pairs of pairings) {
    for (const source of sources) {
      const lesson = [...targets].find(({ id }) => pairs(source.id, id));
      if (!lesson) continue;
      sources.delete(source);
      targets.delete(lesson);
      const [from, to] = [first[source.id], second[lesson.id]];
      if (!samePlace(from, to)) changes.push({ kind: kindOf(from, to), lesson, from, to });
    }
  }
  return changes;
}

/**
 * What differs between two timetables, course by course. Two lessons of one course and length that
 * have only traded places are no change, since nobody's week shows it. Nor is a lock.
 */
export function changesBetween(
  index: SchoolIndex,
  first: Placements,
  second: Placements,
): LessonChange[] {
  return index.school.courses.flatMap(({ id }) =>
    [...Map.groupBy(index.lessonsOf(id), ({ length }) => length).values()].flatMap((alike) =>
      changesAmong(alike, first, second),
    ),
  );
}

/** A lesson that had no place has not moved. */
export function countMoved(changes: LessonChange[]): number {
  return changes.filter(({ from }) => from).length;
}

export function changePhrase({ kind, lesson, from, to }: LessonChange, index: SchoolIndex): string {
  const name = courseName(lesson.course, index);
  const when = ({ day, period }: Placement): string => slotName(index.school.week, day, period);
  const where = (place: Placement): string => roomNames(index, place) || 'no room';
  if (!from) return `${name} is new${to ? ` on ${when(to)}` : ''}`;
  if (!to) return `${name} is no longer on ${when(from)}`;
  if (kind === 'room' && from.roomId === null)
    return `${name} on ${when(to)} is now in ${where(to)}`;
  if (kind === 'room') return `${name} on ${when(to)} moves from ${where(from)} to ${where(to)}`;
  return `${name} moves from ${when(from)} to ${when(to)}${where(from) === where(to) ? '' : `, in ${where(to)}`}`;
}

function roomsTouched(index: SchoolIndex, changes: LessonChange[]): Touched[] {
  const rooms = new Map<Id, Touched>(
    index.school.rooms.map(({ id, name }) => [id, { key: `room:${id}`, name, changes: [] }]),
  );
  for (const change of changes) {
    const ids = [change.from, change.to].flatMap((place) => (place ? occupiedRoomIds(place) : []));
    for (const id of new Set(ids)) rooms.get(id)?.changes.push(change);
  }
  return [...rooms.values()];
}

/** Those whose weeks the changes touch, the most touched first. Of the groups, only the classes. */
export function whomItTouches(
  index: SchoolIndex,
  changes: LessonChange[],
  by: ViewKind,
): Touched[] {
  const byLesson = new Map(changes.map((change) => [change.lesson, change]));
  const everyone =
    by === 'room'
      ? roomsTouched(index, changes)
      : listOwners(index, {}, by)
          .filter(({ printed }) => printed)
          .map(({ key, name, lessons }) => ({
            key,
            name,
            changes: lessons.flatMap((lesson) => byLesson.get(lesson) ?? []),
          }));
  return everyone
    .filter((one) => one.changes.length > 0)
    .sort((a, b) => b.changes.length - a.changes.length);
}

/** By the name of each teacher, group or room, what has been withdrawn from its week. */
export function withdrawalsBy({ withdrawn }: Baseline, by: ViewKind): Map<string, string[]> {
  if (!withdrawn) return new Map();
  const { index } = withdrawn;
  return new Map(
    whomItTouches(index, withdrawn.changes, by).map(({ name, changes }) => [
      name,
      changes.map((change) => changePhrase(change, index)),
    ]),
  );
}
