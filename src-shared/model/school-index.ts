import { byId, type Id, type Slot } from './basics';
import { remember } from './remember';
import type { Course, Group, Room, School, Teacher } from './school';
import type { LessonSelection, Who, WhoOrRooms } from './selection';
import { findUnits } from './units';
import { slotNumber } from './week';

/** An active lesson with what follows from its course. */
export interface LessonEntry {
  id: Id;
  length: number;
  /** Its place in its course, from 1. */
  nth: number;
  course: Course;
  /** How many students attend; 0 when unknown. */
  size: number;
  /** Its teachers and units. */
  people: Person[];
}

/** A teacher or a unit of students: someone who has a week. */
export interface Person {
  name: string;
  teacherId: Id | null;
  studentId: Id | null;
  groupIds: Set<Id>;
  lessons: LessonEntry[];
  /**
   * Slot numbers of breaks and of times when a must keeps the person away. These are no gaps.
   * People with the same times may share one set.
   */
  closed: Set<number>;
}

/** Look-ups over a school that does not change. Build a new one after an edit. */
export class SchoolIndex {
  readonly days: number;
  readonly periods: number;
  readonly teachers: Map<Id, Teacher>;
  readonly groups: Map<Id, Group>;
  readonly rooms: Map<Id, Room>;
  readonly courses: Map<Id, Course>;
  /** Active lessons only, in the school's order. */
  readonly lessons = new Map<Id, LessonEntry>();
  /** Teachers, then units. */
  readonly people: Person[];
  /** Slot numbers. */
  readonly breaks: Set<number>;
  /** By lesson id, the rooms that its `rooms` rules name. */
  readonly askedRooms = new Map<Id, Id[]>();
  /** The ids of the lessons for which one of those rules is a must. */
  readonly boundToRooms = new Set<Id>();
  private readonly teacherPeople = new Map<Id, Person>();
  private readonly groupUnits = new Map<Id, Person[]>();
  private readonly courseLessons = new Map<Id, LessonEntry[]>();
  private readonly groupCourses = new Map<Id, Set<Course>>();
  private readonly openWeeks = new Map<Set<number>, number[][]>();
  private readonly selections = new WeakMap<LessonSelection, LessonEntry[]>();

  constructor(readonly school: School) {
    this.days = school.week.days.length;
    this.periods = school.week.periods.length;
    this.teachers = byId(school.teachers);
    this.groups = byId(school.groups);
    this.rooms = byId(school.rooms);
    this.courses = byId(school.courses);
    this.breaks = this.slotSet(school.week.breaks.map(({ day, period }) => [day, period]));
    this.people = this.listPeople();
    this.listLessons();
    this.closeUnavailableSlots();
    this.listAskedRooms();
  }

  slot(day: number, period: number): number {
    return slotNumber(this.school.week, day, period);
  }

  /** The slot numbers of those slots that lie inside the week. */
  slotSet(slots: Slot[]): Set<number> {
    const inside = new Set<number>();
    for (const [day, period] of slots)
      if (day < this.days && period < this.periods) inside.add(this.slot(day, period));
    return inside;
  }

  /** The periods of a day that are neither a break nor closed to the person. */
  openPeriods({ closed }: Person, day: number): readonly number[] {
    const { days, periods } = this.school.week;
    const week = remember(this.openWeeks, closed, () =>
      days.map((_, at) =>
        [...periods.keys()].filter((period) => !closed.has(this.slot(at, period))),
      ),
    );
    return week[day];
  }

  unitsOf(groupId: Id): Person[] {
    return this.groupUnits.get(groupId) ?? [];
  }

  lessonsOf(courseId: Id): LessonEntry[] {
    return this.courseLessons.get(courseId) ?? [];
  }

  selectPeople({ of, except, ids }: Who): Person[] {
    const listed = new Set(
      ids.flatMap((id) =>
        of === 'teachers' ? (this.teacherPeople.get(id) ?? []) : this.unitsOf(id),
      ),
    );
    if (!except) return [...listed];
    const wantsTeachers = of === 'teachers';
    return this.people.filter(
      (person) => (person.teacherId !== null) === wantsTeachers && !listed.has(person),
    );
  }

  selectRooms({ except, ids }: WhoOrRooms): Room[] {
    return this.school.rooms.filter((room) => ids.includes(room.id) !== except);
  }

  selectLessons(selection: LessonSelection): LessonEntry[] {
    return remember(this.selections, selection, () => this.findLessons(selection));
  }

  /** The sets that a rule holds for: its selection whole, or course by course. */
  selectSets(rule: { lessons: LessonSelection; perCourse: boolean }): LessonEntry[][] {
    const lessons = this.selectLessons(rule.lessons);
    return rule.perCourse
      ? [...Map.groupBy(lessons, (lesson) => lesson.course).values()]
      : [lessons];
  }

  private findLessons(selection: LessonSelection): LessonEntry[] {
    if (selection.by !== 'match') {
      const find = (id: Id): LessonEntry | LessonEntry[] =>
        selection.by === 'lessons' ? (this.lessons.get(id) ?? []) : this.lessonsOf(id);
      return [...new Set(selection.ids)].flatMap(find);
    }
    const { teacherId, groupId, subject, tag, length, nth, exceptCourseIds } = selection;
    const attended = groupId === undefined ? undefined : this.coursesAttendedIn(groupId);
    return this.school.courses
      .filter(
        (course) =>
          (subject === undefined || course.subject === subject) &&
          (tag === undefined || course.tags.includes(tag)) &&
          (teacherId === undefined || course.teacherIds.includes(teacherId)) &&
          (attended === undefined || attended.has(course)) &&
          !exceptCourseIds?.includes(course.id),
      )
      .flatMap(({ id }) => this.lessonsOf(id))
      .filter(
        (lesson) =>
          (length === undefined || lesson.length === length) &&
          (nth === undefined || lesson.nth === nth),
      );
  }

  /** The courses that any student of the group attends. */
  private coursesAttendedIn(groupId: Id): Set<Course> {
    return remember(this.groupCourses, groupId, () => {
      const courses = new Set<Course>();
      for (const unit of this.unitsOf(groupId))
        for (const { course } of unit.lessons) courses.add(course);
      return courses;
    });
  }

  private listPeople(): Person[] {
    const person = (known: Partial<Person> & { name: string }): Person => ({
      teacherId: null,
      studentId: null,
      groupIds: new Set(),
      lessons: [],
      closed: this.breaks,
      ...known,
    });
    for (const { id, name } of this.school.teachers) {
      this.teacherPeople.set(id, person({ name, teacherId: id }));
    }
    for (const id of this.groups.keys()) this.groupUnits.set(id, []);
    const units = findUnits(this.school).map(person);
    for (const unit of units) for (const id of unit.groupIds) this.groupUnits.get(id)?.push(unit);
    return [...this.teacherPeople.values(), ...units];
  }

  private listLessons(): void {
    const students = byId(this.school.students);
    const enrolled = new Map<Id, Person[]>(this.school.courses.map(({ id }) => [id, []]));
    for (const person of this.people) {
      const student = person.studentId === null ? undefined : students.get(person.studentId);
      for (const courseId of student?.courseIds ?? []) enrolled.get(courseId)?.push(person);
    }
    for (const course of this.school.courses) {
      const pupils = enrolled.get(course.id) ?? [];
      const people = [
        ...new Set([
          ...course.teacherIds.flatMap((id) => this.teacherPeople.get(id) ?? []),
          ...course.groupIds.flatMap((id) => this.unitsOf(id)),
          ...pupils,
        ]),
      ];
      const inGroups = course.groupIds.reduce(
        (sum, id) => sum + (this.groups.get(id)?.students ?? 0),
        0,
      );
      const size = course.students ?? Math.max(pupils.length, inGroups);
      const entries = course.lessons.flatMap(({ id, length, active }, at) =>
        active ? [{ id, length, nth: at + 1, course, size, people }] : [],
      );
      this.courseLessons.set(course.id, entries);
      for (const entry of entries) this.lessons.set(entry.id, entry);
      for (const person of people) person.lessons.push(...entries);
    }
  }

  private listAskedRooms(): void {
    for (const rule of this.school.rules) {
      if (rule.kind !== 'rooms' || !rule.active) continue;
      for (const { id } of this.selectLessons(rule.lessons)) {
        this.askedRooms.set(id, [...(this.askedRooms.get(id) ?? []), ...rule.roomIds]);
        if (rule.must) this.boundToRooms.add(id);
      }
    }
  }

  private closeUnavailableSlots(): void {
    for (const rule of this.school.rules) {
      if (rule.kind !== 'unavailable' || !rule.active || !rule.must) continue;
      const { of } = rule.who;
      if (of === 'rooms') continue;
      const slots = this.slotSet(rule.slots);
      const widened = new Map<Set<number>, Set<number>>();
      for (const person of this.selectPeople({ ...rule.who, of })) {
        person.closed = remember(widened, person.closed, () => person.closed.union(slots));
      }
    }
  }
}
