import type { Id } from '@shared/model/basics';
import type { SchoolIndex } from '@shared/model/school-index';
import type { LessonSelection, WhoOrRooms } from '@shared/model/selection';
import { UNLIMITED_SEATS } from './constants';
import { StudentSets } from './student-sets';
import { uniqueNames } from './unique-names';

/** Names in the order in which they were first asked for. */
class NameList {
  readonly written = new Map<string, string>();
  private readonly unique = uniqueNames();

  readonly add = (name: string): string => {
    let written = this.written.get(name);
    // To FET an empty subject or tag means "any".
    if (written === undefined) this.written.set(name, (written = this.unique(name || '-')));
    return written;
  };
}

function namesById(items: { id: Id; name: string }[]): Map<Id, string> {
  const unique = uniqueNames();
  return new Map(items.map(({ id, name }) => [id, unique(name)]));
}

/** The lessons that may have more students than seats, which FET never allows. */
function mayOverfill(index: SchoolIndex): Set<Id> {
  const { rooms, rules } = index.school;
  const fewestSeats = Math.min(...rooms.map(({ capacity }) => capacity ?? UNLIMITED_SEATS));
  const large = [...index.lessons.values()].filter(({ size }) => size > fewestSeats);
  const ids = new Set(large.map(({ id }) => id));
  for (const rule of rules) {
    if (rule.kind !== 'capacity' || !rule.must || !rule.active) continue;
    for (const { id } of index.selectLessons(rule.lessons)) ids.delete(id);
  }
  return ids;
}

/** The file being written: what each thing of the school is called in it. */
export class Target {
  readonly days: string[];
  readonly hours: string[];
  readonly students: StudentSets;
  readonly subjects = new NameList();
  readonly tags = new NameList();
  readonly subject = this.subjects.add;
  readonly tag = this.tags.add;
  /** FET numbers a component by its id, so this holds only while each course's ids run on. */
  readonly componentsInOrder: boolean;
  /** Ids of the lessons that are written as having no students to seat. */
  readonly uncounted: Set<Id>;
  private readonly names: Record<WhoOrRooms['of'], Map<Id, string>>;
  private readonly knownLessons: Set<Id>;

  constructor(readonly index: SchoolIndex) {
    const { week, teachers, rooms, courses } = index.school;
    this.days = week.days.map(uniqueNames());
    this.hours = week.periods.map(({ name }) => name).map(uniqueNames());
    this.students = new StudentSets(index);
    this.uncounted = mayOverfill(index);
    this.names = {
      teachers: namesById(teachers),
      groups: this.students.names,
      rooms: namesById(rooms),
    };
    this.componentsInOrder = courses.every(({ lessons }) =>
      lessons.every(({ id }, at) => id === lessons[0].id + at && id > 0),
    );
    this.knownLessons = new Set(courses.flatMap(({ lessons }) => lessons.map(({ id }) => id)));
  }

  name(of: WhoOrRooms['of'], id: Id): string {
    return this.names[of].get(id) ?? '';
  }

  /** Inactive lessons stay in a list that names them, as they do in FET. */
  lessonIds(selection: LessonSelection): Id[] {
    if (selection.by === 'match') return this.index.selectLessons(selection).map(({ id }) => id);
    const ids = [...new Set(selection.ids)];
    return selection.by === 'lessons'
      ? ids.filter((id) => this.knownLessons.has(id))
      : ids.flatMap((id) => this.index.courses.get(id)?.lessons.map((lesson) => lesson.id) ?? []);
  }
}
