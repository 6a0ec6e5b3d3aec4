import { type Id } from '@shared/model/basics';
import { LIMITS } from '@shared/model/limits';
import type { Course, Group, Room, Teacher } from '@shared/model/school';
import type { Week } from '@shared/model/week';
import { quoted } from '../text/problems';
import { UNLIMITED_SEATS } from './constants';
import type { Source } from './source';
import { weekNames } from './spellings';
import { child, children, textOf, type XmlElement } from './xml';

const BELL_TIMES = /^\s*([01]?\d|2[0-3])[:.h]([0-5]\d)\s*[-–]\s*([01]?\d|2[0-3])[:.h]([0-5]\d)\s*$/;

/** FET has no bell times, but many schools name an hour by them. */
function periodNamed(name: string): Week['periods'][number] {
  const found = BELL_TIMES.exec(name);
  if (!found) return { name, start: '', end: '' };
  const [start, end] = [1, 3].map((at) => `${found[at].padStart(2, '0')}:${found[at + 1]}`);
  return start < end ? { name, start, end } : { name, start: '', end: '' };
}

export function readWeek(root: XmlElement, source: Source): Week {
  const read = (noun: 'day' | 'hour', tag: string, most: number): string[] => {
    const list = child(root, `${tag}s_List`);
    const names = weekNames(list, tag);
    if (names.length === 0 || names.length > most) {
      const cause = `the file lists ${names.length} ${noun}s; Chalkline takes 1 to ${most}.`;
      source.fault(list ?? root, cause);
    }
    names.forEach((element, at) => source.declare(noun, element, element.text, at));
    return names.map(({ text }) => text);
  };
  const days = read('day', 'Day', LIMITS.days);
  return { days, periods: read('hour', 'Hour', LIMITS.periods).map(periodNamed), breaks: [] };
}

export function readTeachers(root: XmlElement, source: Source): Teacher[] {
  return children(child(root, 'Teachers_List'), 'Teacher').map((element, at) => {
    const name = source.name(element);
    source.declare('teacher', element, name, at + 1);
    const qualified = children(child(element, 'Qualified_Subjects'), 'Qualified_Subject');
    const canTeach = [...new Set(qualified.map(({ text }) => text))];
    return { id: at + 1, name, canTeach, department: '' };
  });
}

/** FET does not hold a teacher to the listed subjects, so what the teacher is given joins them. */
export function qualifyTeachers(teachers: Teacher[], courses: Course[]): void {
  for (const { subject, teacherIds } of courses) {
    for (const id of teacherIds) {
      const { canTeach } = teachers[id - 1];
      if (canTeach.length > 0 && !canTeach.includes(subject)) canTeach.push(subject);
    }
  }
}

const LEVELS = ['Year', 'Group', 'Subgroup'];

/** One group for each name, however many years or groups list it. */
export function readGroups(root: XmlElement, source: Source): Group[] {
  const found = new Map<string, { group: Group; level: number }>();
  const read = (parent: XmlElement | undefined, parentId: Id | null, level: number): void => {
    for (const element of children(parent, LEVELS[level])) {
      const name = source.name(element);
      let known = found.get(name);
      if (!known) {
        const students = source.optionalWhole(element, 'Number_of_Students') || null;
        const group = { id: found.size + 1, name, students, parentIds: [], division: '' };
        found.set(name, (known = { group, level }));
        source.declare('students set', element, name, group.id);
      } else if (known.level !== level) {
        const both = `${LEVELS[known.level]} and a ${LEVELS[level]}`.toLowerCase();
        source.fault(element, `${quoted(name)} is both a ${both}.`);
        continue;
      }
      const { id, parentIds } = known.group;
      if (parentId !== null && !parentIds.includes(parentId)) parentIds.push(parentId);
      if (level + 1 < LEVELS.length) read(element, id, level + 1);
    }
  };
  read(child(root, 'Students_List'), null, 0);
  const groups = [...found.values()].map(({ group }) => group);
  for (const { parentIds } of groups) parentIds.sort((a, b) => a - b);
  return groups;
}

export function readRooms(root: XmlElement, source: Source): Room[] {
  const elements = children(child(root, 'Rooms_List'), 'Room');
  elements.forEach((element, at) => source.declare('room', element, source.name(element), at + 1));
  const combined = elements.map((element) => source.flag(element, 'Virtual', false));
  return elements.map((element, at) => {
    const name = textOf(element, 'Name');
    const seats = source.optionalWhole(element, 'Capacity') ?? UNLIMITED_SEATS;
    const sets = combined[at] ? children(element, 'Set_of_Real_Rooms') : [];
    const parts = sets.map((set) => source.findAll('room', set, 'Real_Room'));
    if (parts.some((ids) => ids.length === 0 || ids.some((id) => combined[id - 1])))
      source.fault(element, `each set of the virtual room ${quoted(name)} must list real rooms.`);
    const capacity = seats === UNLIMITED_SEATS ? null : seats;
    const building = textOf(element, 'Building');
    return { id: at + 1, name, capacity, type: '', department: '', building, parts };
  });
}

export interface Activities {
  courses: Course[];
  /** By lesson id, its component number where that is not its place in its course. */
  otherComponents: Map<Id, number>;
}

/** Neighbours in an activity group make one course for as long as they are alike. */
export function readActivities(root: XmlElement, source: Source): Activities {
  const courses: Course[] = [];
  const otherComponents = new Map<Id, number>();
  const elements = children(child(root, 'Activities_List'), 'Activity');
  if (elements.length > LIMITS.lessons)
    source.fault(elements[LIMITS.lessons], `Chalkline takes at most ${LIMITS.lessons} activities.`);
  let previous = '';
  for (const element of elements) {
    const id = source.whole(source.required(element, 'Id'));
    if (source.courseOf.has(id)) source.fault(element, `two activities have the id ${id}.`);
    const firstId = source.optionalWhole(element, 'Activity_Group_Id') || id;
    const tags = children(element, 'Activity_Tag').map(({ text }) => text);
    const taught = {
      subject: source.name(element, 'Subject'),
      groupIds: source.findAll('students set', element, 'Students'),
      teacherIds: source.findAll('teacher', element, 'Teacher'),
      students: source.optionalWhole(element, 'Number_of_Students') ?? null,
      tags: [...new Set(tags.filter(Boolean))],
    };
    const likeness = firstId + JSON.stringify(taught);
    if (likeness !== previous) {
      const unknown = { code: '', autoTeacher: 'no', department: '', block: '' } as const;
      courses.push({ id: courses.length + 1, ...taught, ...unknown, lessons: [] });
    }
    previous = likeness;
    const course = courses[courses.length - 1];
    const length = source.whole(source.required(element, 'Duration'), 1, LIMITS.periods);
    const nth = course.lessons.push({ id, length, active: source.flag(element, 'Active', true) });
    if (nth !== id - firstId + 1) otherComponents.set(id, id - firstId + 1);
    source.courseOf.set(id, course);
  }
  return { courses, otherComponents };
}
