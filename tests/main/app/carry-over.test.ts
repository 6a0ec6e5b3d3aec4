import { expect, test } from 'vitest';
import { carryOver } from '@main/app/carry-over';
import { staffed } from '@main/app/solving';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { placeAt } from '@shared/model/timetable';
import { LAB_1, LAB_2, storedSchool } from '../../support/stored-school';

const OLD = {
  1: placeAt(0, 0),
  2: placeAt(1, 1),
  3: placeAt(0, 2, LAB_1),
  4: placeAt(1, 3, LAB_2),
};
const old = { school: storedSchool(), placements: OLD };

test('matches lessons in order, and rooms, by name and not by id', () => {
  const school = storedSchool();
  for (const lesson of school.courses.flatMap(({ lessons }) => lessons)) lesson.id = 20 - lesson.id;
  [school.rooms[0].name, school.rooms[1].name] = ['Lab 2', 'Lab 3'];
  expect(carryOver(old, { school, placements: {} }).placements).toEqual({
    19: OLD[1],
    18: OLD[2],
    17: placeAt(0, 2, null),
    16: placeAt(1, 3, school.rooms[0].id),
  });
});

test('leaves out a lesson whose length changed, and keeps a new lock and a new teacher’s lesson', () => {
  const school = storedSchool();
  school.courses[1].lessons[0].length = 1;
  school.courses[2].teacherIds = [1];
  const lock = { ...placeAt(1, 0), locked: true };
  expect(carryOver(old, { school, placements: { 1: lock } }).placements).toEqual({
    1: lock,
    2: OLD[2],
    4: OLD[4],
  });
});

test('follows days by name, and drops times that the new week lacks', () => {
  const school = storedSchool();
  school.week.days = ['Tue', 'Wed'];
  school.week.periods.pop();
  expect(carryOver(old, { school, placements: {} }).placements).toEqual({ 2: placeAt(0, 1) });
});

test('a course with the teacher ? keeps the one that it had', () => {
  const [before, fresh] = [storedSchool(), storedSchool()];
  before.courses[0].autoTeacher = 'chosen';
  before.courses[0].teacherIds = [2];
  fresh.courses[0].autoTeacher = 'chosen';
  const { school, placements } = carryOver(
    { school: before, placements: OLD },
    { school: fresh, placements: {} },
  );
  expect(placements).toEqual(OLD);
  const options = { ...DEFAULT_GENERATE_OPTIONS, keepCurrent: true };
  expect(staffed(school, placements, options).courses[0].teacherIds).toEqual([2]);
});
