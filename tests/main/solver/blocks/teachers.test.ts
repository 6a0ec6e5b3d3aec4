import { expect, test } from 'vitest';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import type { School } from '@shared/model/school';
import { only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import { ofCourses, singles, sketchSchool } from '../../../support/sketch-school';

const open = (periods = 1) => ({ autoTeacher: 'wanted' as const, lengths: singles(periods) });
const maths = { canTeach: ['Maths'] };
const chosen = (school: School, placements = {}) =>
  chooseTeachers(school, placements).courses.map(({ teacherIds }) => teacherIds);
const loads = (school: School) => {
  const { teachers, courses } = chooseTeachers(school, {});
  return teachers.map(({ id }) =>
    courses.reduce((sum, it) => sum + (it.teacherIds.includes(id) ? it.lessons.length : 0), 0),
  );
};
const atOnce = (...ids: number[]) =>
  ({ kind: 'together', same: 'start', lessons: ofCourses(...ids), perCourse: false }) as const;

test('a school with nothing to choose, or nothing to change, comes back as the same object', () => {
  const fixed = sketchSchool({ courses: [{ teacherIds: [1] }] });
  expect(chooseTeachers(fixed, {})).toBe(fixed);
  const filled = chooseTeachers(sketchSchool({ teachers: [{}, {}], courses: [open()] }), {});
  expect(filled.courses[0].autoTeacher).toBe('chosen');
  expect(chooseTeachers(filled, {})).toBe(filled);
});

test('listing the subject ranks first, then teaching it, then having no list', () => {
  const courses = [open(), { teacherIds: [2], lengths: singles(9) }];
  const art = { canTeach: ['Art'] };
  expect(chosen(sketchSchool({ teachers: [{}, {}, maths], courses }))[0]).toEqual([3]);
  expect(chosen(sketchSchool({ teachers: [{}, {}, art], courses }))[0]).toEqual([2]);
  expect(chosen(sketchSchool({ teachers: [art, {}], courses: [open()] }))).toEqual([[2]]);
});

test('a course that nobody can teach stays wanted', () => {
  const school = sketchSchool({ teachers: [{ canTeach: ['Art'] }], courses: [open()] });
  expect(chooseTeachers(school, {})).toBe(school);
});

test('the choice joins the named teachers', () => {
  const courses = [{ ...open(), teacherIds: [1] }];
  expect(chosen(sketchSchool({ teachers: [maths, maths], courses }))).toEqual([[1, 2]]);
});

test('loads are even, also where taking the largest first is not enough', () => {
  const courses = [3, 3, 2, 2, 2].map(open);
  expect(loads(sketchSchool({ teachers: [maths, maths], courses }))).toEqual([6, 6]);
});

test('loads follow what each teacher can work', () => {
  const courses = singles(10).map(() => open(2));
  const musts = [{ kind: 'maxPerWeek' as const, who: only('teachers', 2), limit: 7 }];
  expect(loads(sketchSchool({ teachers: [maths, maths], courses, musts }))).toEqual([16, 4]);
});

test('courses at the same time get different teachers, even through a third', () => {
  const school = sketchSchool({
    teachers: [maths, maths, maths],
    courses: [open(), open(), { teacherIds: [1] }, { teacherIds: [3], lengths: singles(20) }],
    musts: [atOnce(1, 2), atOnce(2, 3)],
  });
  expect(chosen(school).slice(0, 2).flat().sort()).toEqual([2, 3]);
});

test('a tied course gives way when its teacher is the only one left for another', () => {
  const school = sketchSchool({
    teachers: [{ canTeach: ['A', 'B', 'C'] }, { canTeach: ['B', 'C'] }, { canTeach: ['A'] }],
    courses: ['A', 'B', 'C'].map((subject) => ({ ...open(), subject })),
    musts: [atOnce(1, 2, 3)],
  });
  expect(chosen(school).flat().sort()).toEqual([1, 2, 3]);
});

test('an earlier choice is made again unless a lesson is locked', () => {
  const school = sketchSchool({
    teachers: [maths, maths],
    courses: [
      { autoTeacher: 'chosen', teacherIds: [1] },
      { teacherIds: [1], lengths: singles(9) },
    ],
  });
  expect(chosen(school)[0]).toEqual([2]);
  expect(chooseTeachers(school, { 1: { ...placeAt(0, 0), locked: true } })).toBe(school);
});
