import { nextId, type Slot } from '@shared/model/basics';
import {
  courseSchema,
  emptySchool,
  groupSchema,
  roomSchema,
  studentSchema,
  teacherSchema,
} from '@shared/model/school';
import type { Course, Group, Room, Teacher } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { placeAt, type Placements } from '@shared/model/timetable';
import { plainWeek } from '@shared/model/week';
import { RuleList } from '@shared/rules/rule-list';

/** Builds a school in a few words. Whatever is named comes into being, numbered from 1. */
export class TinySchool {
  readonly school;
  readonly placements: Placements = {};
  readonly rules = new RuleList();

  constructor(days = 5, periods = 6) {
    this.school = {
      ...emptySchool('Test School', plainWeek(days, periods)),
      rules: this.rules.rules,
    };
  }

  get index() {
    return new SchoolIndex(this.school);
  }

  teacher(name: string, fields: Partial<Teacher> = {}) {
    return named(this.school.teachers, teacherSchema, name, fields);
  }

  group(name: string, fields: Partial<Group> = {}) {
    return named(this.school.groups, groupSchema, name, fields);
  }

  room(name: string, fields: Partial<Room> = {}) {
    return named(this.school.rooms, roomSchema, name, fields);
  }

  /** Splits a group into parts that share no students. */
  divide(parent: string, parts: string[], division = '') {
    const parentId = this.group(parent);
    for (const part of parts) {
      const known = this.school.groups.find(({ name }) => name === part);
      this.group(part, { parentIds: [...(known?.parentIds ?? []), parentId], division });
    }
    return this;
  }

  student(name: string, groups: string[], courseIds: number[] = []) {
    const groupIds = groups.map((group) => this.group(group));
    return named(this.school.students, studentSchema, name, { groupIds, courseIds });
  }

  /** "Mon 3" is the third period of Monday. */
  slot(text: string): Slot {
    const at = text.lastIndexOf(' ');
    const day = this.school.week.days.indexOf(text.slice(0, at));
    if (day < 0) throw new Error(`The week has no slot ${text}`);
    return [day, Number(text.slice(at)) - 1];
  }

  /** A break in this period of every day. */
  pause(period: number, label = 'Lunch') {
    const { days, breaks } = this.school.week;
    breaks.push(...days.map((_, day) => ({ day, period: period - 1, label })));
    return this;
  }

  /**
   * A course such as "Maths/7A+7B/AB", with lessons such as "Mon 1", "Tue 3-4 in Lab" or "unplaced".
   * Its groups and teachers may be left out.
   */
  course(title: string, lessons: string[], fields: Partial<Course> = {}) {
    const [subject, groups = '', teachers = ''] = title.split('/');
    const list = (names: string) => names.split('+').filter(Boolean);
    const firstId = nextId(this.school.courses.flatMap((course) => course.lessons));
    this.school.courses.push(
      courseSchema.parse({
        id: nextId(this.school.courses),
        subject,
        groupIds: list(groups).map((name) => this.group(name)),
        teacherIds: list(teachers).map((name) => this.teacher(name)),
        lessons: lessons.map((lesson, at) => this.lesson(firstId + at, lesson)),
        ...fields,
      }),
    );
    return this;
  }

  private lesson(id: number, text: string) {
    if (text === 'unplaced') return { id, length: 1 };
    const [time, room] = text.split(' in ');
    const [start, last] = time.split('-');
    const [day, period] = this.slot(start);
    this.placements[id] = placeAt(day, period, room ? this.room(room) : null);
    return { id, length: last ? Number(last) - period : 1 };
  }
}

function named<T extends { id: number; name: string }>(
  items: T[],
  schema: { parse(value: unknown): T },
  name: string,
  fields: Partial<T>,
) {
  let item = items.find((known) => known.name === name);
  if (!item) items.push((item = schema.parse({ id: nextId(items), name })));
  return Object.assign(item, fields).id;
}
