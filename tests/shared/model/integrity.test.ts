import { expect, test } from 'vitest';
import { integrityProblems, ruleProblems } from '@shared/model/integrity';
import type { School } from '@shared/model/school';
import { ALL_LESSONS, everyone, only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import { plainWeek } from '@shared/model/week';
import { ruleSchema, type RuleBody } from '@shared/rules/catalogue';
import { RuleList } from '@shared/rules/rule-list';
import { BOTH_LABS, storedSchool } from '../../support/stored-school';

test('a sound school has no problem, also where two paths lead to one parent group', () => {
  const school = storedSchool();
  school.groups[1].parentIds = [1];
  school.groups[2].parentIds = [1, 2];
  expect(integrityProblems(school, { 1: placeAt(1, 3, 1) })).toEqual([]);
});

test.each<[string, (school: School) => unknown]>([
  ['Two lessons have the number 1', (school) => (school.courses[1].lessons[0].id = 1)],
  ['A course of Maths names a teacher that does not exist', (school) => school.teachers.shift()],
  ['The group 7A names a group', (school) => school.groups[0].parentIds.push(9)],
  [
    'The student S names a course',
    (school) => school.students.push({ id: 1, name: 'S', groupIds: [], courseIds: [9] }),
  ],
  [
    'The group 7A is part of itself',
    ({ groups }) => ([groups[0].parentIds, groups[1].parentIds] = [[2], [1]]),
  ],
  ['Both labs, which is not a real room', ({ rooms }) => rooms[2].parts.push([BOTH_LABS])],
  ['has a part with no room', ({ rooms }) => rooms[2].parts.push([])],
  [
    'A break names day 3, period 1',
    ({ week }) => week.breaks.push({ day: 2, period: 0, label: '' }),
  ],
  ['31 periods a day; Chalkline takes at most 30', (school) => (school.week = plainWeek(2, 31))],
  ['(rooms > 1 > capacity)', ({ rooms }) => (rooms[0].capacity = -1)],
  ['Rule 2 names a lesson', ({ courses }) => courses.pop()],
])('finds: %s', (words, spoil) => {
  const school = storedSchool();
  spoil(school);
  expect(integrityProblems(school, {})).toEqual([expect.stringContaining(words)]);
});

test("checks a timetable's lessons, rooms and slots", () => {
  expect(
    integrityProblems(storedSchool(), { 1: placeAt(0, 0, 9), 2: placeAt(0, 4), 9: placeAt(0, 0) }),
  ).toEqual([
    expect.stringContaining('names a room'),
    expect.stringContaining('outside the week'),
    expect.stringContaining('names a lesson'),
  ]);
});

test.each<[string, RuleBody]>([
  ['names a room', { kind: 'unavailable', who: only('rooms', 9), slots: [] }],
  ['outside the week', { kind: 'unavailable', who: everyone('teachers'), slots: [[0, 4]] }],
  ['names a room', { kind: 'rooms', lessons: ALL_LESSONS, roomIds: [9] }],
  ['names a teacher', { kind: 'lastInDay', lessons: { by: 'match', teacherId: 9 } }],
  [
    'names a course',
    { kind: 'order', first: ALL_LESSONS, second: { by: 'courses', ids: [9] }, relation: 'before' },
  ],
  [
    'no part of the day',
    {
      kind: 'daysPerWeek',
      who: everyone('groups'),
      bound: 'atMost',
      limit: 1,
      within: { from: 2, to: 1 },
    },
  ],
])('a rule that %s is refused', (words, body) => {
  expect(ruleProblems(new RuleList().must(body), storedSchool())).toEqual([
    expect.stringContaining(words),
  ]);
});

test('no kind of rule keeps references in a field that the check does not know', () => {
  const known = ['who', 'lessons', 'first', 'second', 'roomIds', 'slots', 'within'];
  const plainTypes = ['number', 'string', 'boolean', 'enum', 'literal'];
  const others = ruleSchema.options.flatMap(({ shape }) =>
    Object.entries(shape)
      .filter(([name]) => !known.includes(name))
      .filter(
        ([name, field]) =>
          /Ids?$/.test(name) || !plainTypes.includes((field.def.innerType ?? field).type),
      )
      .map(([name]) => name),
  );
  expect(others).toEqual([]);
});
