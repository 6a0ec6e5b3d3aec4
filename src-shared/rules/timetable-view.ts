import type { Id } from '../model/basics';
import { courseName } from '../model/names';
import { remember } from '../model/remember';
import type { Course, Room } from '../model/school';
import type { LessonEntry, Person, SchoolIndex } from '../model/school-index';
import type { LessonSelection, Who } from '../model/selection';
import type { Placement, Placements } from '../model/timetable';
import { slotName } from '../model/week';
import { pairs, range } from './rule-kind';

export interface PlacedLesson extends LessonEntry {
  placement: Placement;
  day: number;
  period: number;
  /** The period after its last. */
  end: number;
  room: Room | undefined;
  /** The slot numbers that it covers inside its day. */
  slots: number[];
}

/** One day of one teacher or unit. */
export interface PersonDay {
  person: Person;
  day: number;
  dayName: string;
  /** In time order. */
  lessons: PlacedLesson[];
  /** The periods with a lesson, in order. */
  busy: number[];
  /** The periods that are neither a break nor unavailable, in order. */
  open: readonly number[];
}

export function periodsOf(lessons: PlacedLesson[]): number[] {
  const periods: number[] = [];
  for (const { period, end } of lessons)
    for (let at = period; at < end; at++) if (!periods.includes(at)) periods.push(at);
  return periods.sort((a, b) => a - b);
}

export function inTimeOrder(lessons: PlacedLesson[]): PlacedLesson[] {
  return lessons.toSorted((a, b) => a.day - b.day || a.period - b.period);
}

export function withTag(lessons: PlacedLesson[], tag: string | undefined): PlacedLesson[] {
  return tag === undefined ? lessons : lessons.filter(({ course }) => course.tags.includes(tag));
}

export function isIn({ room }: PlacedLesson, roomIds: Id[]): boolean {
  return room !== undefined && roomIds.includes(room.id);
}

/** The lessons before and after each change. A lesson in no known building is passed over. */
export function changesOfBuilding({ lessons }: PersonDay): [PlacedLesson, PlacedLesson][] {
  const housed = lessons.filter(({ room }) => room?.building);
  return housed
    .slice(1)
    .flatMap((to, at): [PlacedLesson, PlacedLesson][] =>
      housed[at].room?.building === to.room?.building ? [] : [[housed[at], to]],
    );
}

/** Lessons, each with its new placement or none. */
export type Changes = Map<LessonEntry, Placement | undefined>;

/** A placement's room, and its real rooms if that is a combined one. */
export function roomsNamed(placement: Placement | undefined): Id[] {
  if (!placement) return [];
  const { roomId, partIds } = placement;
  const own = roomId === null ? [] : [roomId];
  return partIds.length === 0 ? own : [...new Set([...own, ...partIds])];
}

function placeLesson(
  index: SchoolIndex,
  { id, length, nth, course, size, people }: LessonEntry,
  placement: Placement | undefined,
): PlacedLesson | undefined {
  if (!placement || placement.day >= index.days || placement.period >= index.periods) return;
  const { day, period, roomId } = placement;
  const room = roomId === null ? undefined : index.rooms.get(roomId);
  const end = period + length;
  const slots = range(index.slot(day, period), index.slot(day, Math.min(end, index.periods)));
  // Field by field, because a spread is several times slower to make and to read.
  return { id, length, nth, course, size, people, placement, day, period, end, room, slots };
}

/** A timetable as the plain rules read it. */
export class TimetableView {
  /** A lesson that starts outside the week counts as unplaced. */
  readonly placed = new Map<Id, PlacedLesson>();
  private readonly weeks = new Map<Person, PersonDay[]>();
  private readonly courseNames = new Map<Course, string>();
  private readonly roomLessons = new Map<Id, PlacedLesson[]>();
  private onlyPerson: Person | null = null;

  constructor(
    readonly index: SchoolIndex,
    placements: Placements,
  ) {
    for (const id of index.rooms.keys()) this.roomLessons.set(id, []);
    for (const lesson of index.lessons.values()) {
      const placed = placeLesson(index, lesson, placements[lesson.id]);
      if (!placed) continue;
      this.placed.set(placed.id, placed);
      for (const id of roomsNamed(placed.placement)) this.roomLessons.get(id)?.push(placed);
    }
  }

  /** Reads the timetable as it would be after these changes, and then takes them back. */
  suppose<Answer>(changes: Changes, read: () => Answer): Answer {
    const reversals: (() => void)[] = [];
    function change<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
      const put = (to: Value | undefined): unknown =>
        to === undefined ? map.delete(key) : map.set(key, to);
      const old = map.get(key);
      reversals.push(() => put(old));
      put(value);
    }
    for (const [lesson, placement] of changes) {
      const [old, placed] = [
        this.placed.get(lesson.id),
        placeLesson(this.index, lesson, placement),
      ];
      change(this.placed, lesson.id, placed);
      for (const person of lesson.people) change(this.weeks, person, undefined);
      for (const id of roomsNamed(old?.placement))
        change(
          this.roomLessons,
          id,
          this.lessonsIn(id).filter((other) => other !== old),
        );
      if (!placed) continue;
      for (const id of roomsNamed(placement))
        change(this.roomLessons, id, [...this.lessonsIn(id), placed]);
    }
    try {
      return read();
    } finally {
      for (const reverse of reversals.reverse()) reverse();
    }
  }

  /** Reads the timetable with every rule about people narrowed to this one of them. */
  about<Answer>(person: Person, read: () => Answer): Answer {
    this.onlyPerson = person;
    try {
      return read();
    } finally {
      this.onlyPerson = null;
    }
  }

  people(who: Who): Person[] {
    return this.onlyPerson ? [this.onlyPerson] : this.index.selectPeople(who);
  }

  /** The lessons in a room, or that take it as a part of a combined one. */
  lessonsIn(roomId: Id): PlacedLesson[] {
    return this.roomLessons.get(roomId) ?? [];
  }

  onlyPlaced(lessons: LessonEntry[]): PlacedLesson[] {
    return lessons.map(({ id }) => this.placed.get(id)).filter((lesson) => lesson !== undefined);
  }

  lessons(selection: LessonSelection): PlacedLesson[] {
    return this.onlyPlaced(this.index.selectLessons(selection));
  }

  sets(rule: { lessons: LessonSelection; perCourse: boolean }): PlacedLesson[][] {
    return this.index.selectSets(rule).map((set) => this.onlyPlaced(set));
  }

  /** Each pair of placed lessons within one of the rule's sets. */
  *pairsIn(rule: {
    lessons: LessonSelection;
    perCourse: boolean;
  }): Generator<[PlacedLesson, PlacedLesson]> {
    for (const set of this.sets(rule)) yield* pairs(set);
  }

  weekOf(person: Person): PersonDay[] {
    return remember(this.weeks, person, () => {
      const ordered = inTimeOrder(this.onlyPlaced(person.lessons));
      return this.index.school.week.days.map((dayName, day) => {
        const lessons = ordered.filter((lesson) => lesson.day === day);
        const open = this.index.openPeriods(person, day);
        return { person, day, dayName, lessons, busy: periodsOf(lessons), open };
      });
    });
  }

  /** The week of each of these people. */
  weeksOf(who: Who): PersonDay[][] {
    return this.people(who).map((person) => this.weekOf(person));
  }

  /** Every day of each of these people. */
  daysOf(who: Who): PersonDay[] {
    const weeks = this.weeksOf(who);
    return weeks.length === 1 ? weeks[0] : weeks.flat();
  }

  /** Each day, or each whole week, of these people, with words for when it is. */
  stretchesOf(
    who: Who,
    per: 'day' | 'week',
  ): { person: Person; when: string; days: PersonDay[] }[] {
    return per === 'day'
      ? this.daysOf(who).map((day) => ({
          person: day.person,
          when: `on ${day.dayName}`,
          days: [day],
        }))
      : this.weeksOf(who).map((days) => ({ person: days[0].person, when: 'in the week', days }));
  }

  /** By slot number, those of the lessons that cover it. */
  bySlot(lessons: PlacedLesson[]): Map<number, PlacedLesson[]> {
    const found = new Map<number, PlacedLesson[]>();
    for (const lesson of lessons) {
      for (const slot of lesson.slots) remember(found, slot, () => []).push(lesson);
    }
    return found;
  }

  /** Whether `second` starts as `first` ends, or after nothing but a break. */
  follows(first: PlacedLesson, second: PlacedLesson): boolean {
    if (first.day !== second.day || second.period < first.end) return false;
    return range(first.end, second.period).every((at) =>
      this.index.breaks.has(this.index.slot(first.day, at)),
    );
  }

  name({ course }: LessonEntry): string {
    return remember(this.courseNames, course, () => courseName(course, this.index));
  }

  /** "Maths (7A, AB) on Tue period 3". */
  nameAndTime(lesson: PlacedLesson): string {
    return `${this.name(lesson)} on ${slotName(this.index.school.week, lesson.day, lesson.period)}`;
  }

  nameAndRoom(lesson: PlacedLesson): string {
    return `${this.nameAndTime(lesson)} is in ${lesson.room?.name ?? 'no room'}`;
  }

  both(a: PlacedLesson, b: PlacedLesson): string {
    return `${this.nameAndTime(a)} and ${this.nameAndTime(b)}`;
  }

  slotName(slot: number): string {
    const { periods, school } = this.index;
    return slotName(school.week, Math.floor(slot / periods), slot % periods);
  }
}
