import type { Id } from '@shared/model/basics';
import { courseName } from '@shared/model/names';
import type { Course, School } from '@shared/model/school';
import type { SchoolIndex } from '@shared/model/school-index';

export interface Option<Value = Id> {
  id: Value;
  name: string;
}

export const COLLECTION_NAMES = { teachers: 'Teachers', groups: 'Groups', rooms: 'Rooms' };

const collator = new Intl.Collator(undefined, { numeric: true });

function wordOptions(words: string[]): Option<string>[] {
  return [...new Set(words)].sort(collator.compare).map((name) => ({ id: name, name }));
}

export function subjectOptions({ courses }: School): Option<string>[] {
  return wordOptions(courses.map(({ subject }) => subject));
}

export function tagOptions({ courses }: School): Option<string>[] {
  return wordOptions(courses.flatMap(({ tags }) => tags));
}

/** Courses may share subject, groups and teachers. Those that do are numbered, to tell them apart. */
function namedCourses(index: SchoolIndex): { course: Course; name: string }[] {
  const byName = Map.groupBy(index.school.courses, (course) => courseName(course, index));
  return [...byName].flatMap(([name, courses]) =>
    courses.map((course, at) => ({
      course,
      name: courses.length > 1 ? `${name} [${at + 1}]` : name,
    })),
  );
}

export function courseOptions(index: SchoolIndex): Option[] {
  return namedCourses(index).map(({ course, name }) => ({ id: course.id, name }));
}

export function lessonOptions(index: SchoolIndex): Option[] {
  return namedCourses(index).flatMap(({ course, name }) =>
    course.lessons.map(({ id, length, active }, at) => ({
      id,
      name: `${name} no. ${at + 1}${length > 1 ? `, ${length} periods` : ''}${active ? '' : ', inactive'}`,
    })),
  );
}
