import { expect, test } from 'vitest';
import { emptySchool } from '@shared/model/school';
import { only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import { plainWeek } from '@shared/model/week';
import type { RuleBody } from '@shared/rules/catalogue';
import { RuleList } from '@shared/rules/rule-list';
import { BOTH_LABS, LAB_1, LAB_2, storedSchool } from '../../../support/stored-school';
import { schoolApp } from './support';

function withMusts(...bodies: RuleBody[]) {
  const rules = new RuleList();
  for (const body of bodies) rules.must(body);
  return { ...storedSchool(), rules: rules.rules };
}

test('names in a course come into being, and known ones are found however they are spelt', async () => {
  const app = await schoolApp();
  const { notes } = await app.edit('Courses', null, {
    Subject: 'maths',
    Groups: '7a + 8A',
    Teachers: 'Smith, J.; ?',
    Split: '2+1',
  });
  expect(notes).toEqual(['Added Smith, J. to Teachers.', 'Added 8A to Groups.']);
  expect((await app.school()).courses.at(-1)).toMatchObject({
    subject: 'Maths',
    groupIds: [1, 4],
    teacherIds: [4],
    autoTeacher: 'wanted',
    lessons: [{ length: 2 }, { length: 1 }],
  });
});

test('a paste with bad cells names each, and changes nothing', async () => {
  const app = await schoolApp();
  await expect(
    app.paste(
      'Courses',
      [1, { Teachers: 'New' }],
      [2, { Periods: 'four' }],
      [null, { Groups: '9Z' }],
    ),
  ).rejects.toMatchObject({
    problems: [
      'Courses, row 2: Periods is "four", but must be a whole number, such as 4, or lesson lengths, such as 2+1.',
      'Courses, row 3: Subject is empty.',
    ],
  });
  expect(await app.state()).toMatchObject({ school: storedSchool(), history: { undo: null } });
});

test('a pasted list of known names in another order renames nobody', async () => {
  const app = await schoolApp();
  await app.paste('Teachers', [1, { Teacher: 'EF', 'Max per day': '3' }], [2, { Teacher: 'GH' }]);
  expect(await app.column('Teachers', 'Teacher')).toEqual(['AB', 'CD', 'EF', 'GH']);
  expect(await app.column('Teachers', 'Max per day')).toEqual(['', '', '3', '']);
  await expect(app.edit('Teachers', 1, { Teacher: 'cd' })).rejects.toThrow(
    'another row has already',
  );
});

test('fewer periods drop the unplaced lessons first, in every timetable', async () => {
  const app = await schoolApp(storedSchool(), { 2: placeAt(1, 3) });
  await app.call('timetable/add', { name: 'Copy', copyOf: 1 });
  await app.edit('Courses', 1, { Periods: '1' });
  expect(await app.placements()).toEqual({ 2: placeAt(1, 3) });
  const { notes } = await app.edit('Courses', 1, { Split: '2' });
  expect(notes).toEqual([
    'Left without a place in "Timetable": 1 lesson.',
    'Left without a place in "Copy": 1 lesson.',
  ]);
});

test('inactive lessons stay, and a rule on all of a course takes in its new lessons', async () => {
  const school = withMusts({
    kind: 'rooms',
    lessons: { by: 'lessons', ids: [1, 2, 5] },
    roomIds: [BOTH_LABS],
  });
  school.courses[0].lessons.push({ id: 9, length: 2, active: false });
  const app = await schoolApp(school);
  await app.edit('Courses', 1, { Periods: '3' });
  expect((await app.school()).courses[0].lessons.map(({ id }) => id)).toEqual([1, 2, 9, 10]);
  expect(await app.column('Courses', 'Room')).toEqual(['Both labs', '', '', 'Both labs']);
  await app.edit('Courses', 1, { Room: 'Lab 2' });
  expect(await app.column('Courses', 'Room')).toEqual(['Lab 2', '', '', 'Both labs']);
});

test('a cell that stands for a shared rule changes it for that row alone', async () => {
  const app = await schoolApp(
    withMusts({ kind: 'unavailable', who: only('teachers', 1, 2), slots: [[0, 1]] }),
  );
  await app.edit('Teachers', 1, { Unavailable: 'Mon 2; tuesday 1, 3-4' });
  expect(await app.column('Teachers', 'Unavailable')).toEqual(['Mon 2; Tue 1,3-4', 'Mon 2', '']);
  await app.paste('Teachers', [1, { Unavailable: '' }], [2, { Unavailable: '' }]);
  expect((await app.school()).rules).toEqual([]);
});

test.each([
  [5, 'Mon-Wed 1-2; Thu; Fri 1,4'],
  [10, 'Mon: 2; Tue: 2; Mon 2-Fri 2: all'],
])('in a week of %i days, Unavailable shows "%s" as it was typed', async (days, text) => {
  const app = await schoolApp({ ...storedSchool(), week: plainWeek(days, 4) });
  await app.edit('Rooms', LAB_1, { Unavailable: text });
  expect(await app.column('Rooms', 'Unavailable')).toEqual([text, '', '']);
});

test('tied courses stay tied as they grow, and part when the cell is emptied', async () => {
  const app = await schoolApp();
  await app.edit('Courses', 4, { 'Same time as': 'Maths' });
  await app.edit('Courses', 4, { Periods: '2' });
  expect(await app.rulesOf('together')).toMatchObject([
    { lessons: { ids: [5, 1] } },
    { lessons: { ids: [6, 2] } },
  ]);
  expect(await app.column('Courses', 'Same time as')).toEqual(['Fair', '', '', 'Maths']);
  await app.edit('Courses', 1, { 'Same time as': '' });
  expect(await app.rulesOf('together')).toEqual([]);
});

test('a rename reaches rules and Can teach, once no course has the old word', async () => {
  const app = await schoolApp(
    withMusts(
      { kind: 'lastInDay', lessons: { by: 'match', subject: 'Science' } },
      { kind: 'tagGap', who: only('groups', 1), firstTag: 'wet', secondTag: 'dry', limit: 1 },
    ),
  );
  await app.edit('Teachers', 2, { 'Can teach': 'Science' });
  await app.edit('Courses', 2, { Tags: 'wet' });
  await app.edit('Courses', 3, { Subject: 'Physics' });
  expect((await app.school()).rules[0]).toMatchObject({ lessons: { subject: 'Science' } });
  await app.edit('Courses', 2, { Subject: 'Biology', Tags: 'damp' });
  await app.call('school/renameWord', { kind: 'subject', from: 'Biology', to: 'Life' });
  expect(await app.school()).toMatchObject({
    teachers: [{}, { canTeach: ['Life'] }, {}],
    rules: [{ lessons: { subject: 'Life' } }, { firstTag: 'damp', secondTag: 'dry' }],
  });
});

test('rooms that are typed in are used, and one that a course asks for is kept for it', async () => {
  const app = await schoolApp(emptySchool('New'));
  await app.paste(
    'Rooms',
    [null, { Room: 'R1', Capacity: '30' }],
    [null, { Room: 'L1', Type: 'Lab' }],
  );
  expect(await app.rulesOf('capacity')).toHaveLength(1);
  await app.edit('Courses', null, { Subject: 'Science', Room: 'Lab' });
  await app.edit('Rooms', null, { Room: 'R2' });
  expect(await app.rulesOf('ordinaryRooms')).toMatchObject([{ roomIds: [1, 3] }]);
});

test('a year is as large as its classes, and cannot be part of one', async () => {
  const app = await schoolApp();
  await app.edit('Groups', 1, { Students: '20', 'Part of': 'Year 7' });
  await app.edit('Groups', 2, { Students: '25', 'Part of': 'Year 7' });
  expect(await app.column('Groups', 'Students')).toEqual(['20', '25', '', '45']);
  await expect(app.edit('Groups', 4, { 'Part of': '7A' })).rejects.toThrow('a part of itself');
});

test('a list with a row for each enrolment gathers under its students', async () => {
  const app = await schoolApp();
  await app.paste(
    'Enrolments',
    [null, { Student: 'Ann', Course: 'Science', Group: '7B' }],
    [null, { Student: 'Bo', Course: 'Fair' }],
    [null, { Student: 'Ann', Course: 'Fair' }],
  );
  expect(await app.column('Enrolments', 'Course')).toEqual(['Science (7B), Fair', 'Fair']);
  await expect(app.edit('Enrolments', 2, { Course: 'Science' })).rejects.toThrow('fits 2 courses');
});

test('lessons and rules keep their times as periods and days come and go', async () => {
  const app = await schoolApp(storedSchool(), {
    1: placeAt(0, 0),
    2: placeAt(1, 3),
    3: placeAt(1, 1),
  });
  await app.edit('Teachers', 3, { Unavailable: 'Mon; Tue 4' });
  await app.call('school/insert', { grid: 'Week', at: 1 });
  expect(await app.column('Teachers', 'Unavailable')).toContain('Mon; Tue 5');
  await app.edit('Week', 1, { Period: 'Lunch' });
  expect(await app.column('Week', 'Period')).toEqual(['1', 'Lunch', '2', '3', '4']);
  await app.call('school/insert', { grid: 'Days', at: 0 });
  expect(await app.column('Days', 'Day')).toEqual(['Sun', 'Mon', 'Tue']);
  expect(await app.column('Week', 'Break')).toEqual(['', 'Lunch', '', '', '']);
  expect(await app.placements()).toEqual({ 1: placeAt(1, 0), 2: placeAt(2, 4), 3: placeAt(2, 2) });

  await app.call('school/delete', { grid: 'Week', ids: [3] });
  await app.edit('Week', 0, { Break: 'Assembly (Mon)' });
  expect(await app.placements()).toEqual({ 2: placeAt(2, 3) });
  expect(await app.column('Teachers', 'Unavailable')).toContain('Sun 3; Mon; Tue 3');
  await expect(app.call('school/delete', { grid: 'Days', ids: [0, 1, 2] })).rejects.toThrow(
    'from 1 to 60 days',
  );
});

test('a deletion says what depends on it before it changes anything', async () => {
  const app = await schoolApp(storedSchool(), { 3: placeAt(0, 0, LAB_1), 4: placeAt(0, 0, LAB_2) });
  expect(await app.call('school/dependents', { grid: 'Teachers', ids: [1] })).toEqual([
    '1 course stays, without the teacher: Maths (7A, AB).',
  ]);
  expect(await app.call('school/dependents', { grid: 'Rooms', ids: [LAB_1] })).toEqual([
    '1 combined room stays, without the room: Both labs.',
    'Left without a room in the timetable: 1 lesson.',
    'Kept, without the room: 1 rule.',
  ]);
  expect(await app.school()).toEqual(storedSchool());
  await app.call('school/delete', { grid: 'Rooms', ids: [LAB_1] });
  expect(await app.placements()).toEqual({ 3: placeAt(0, 0), 4: placeAt(0, 0, LAB_2) });
});

test('the parts of a deleted class stay in its year', async () => {
  const app = await schoolApp();
  await app.paste(
    'Groups',
    [1, { 'Part of': 'Year 7', Division: 'Class' }],
    [2, { 'Part of': '7A' }],
  );
  await app.call('school/delete', { grid: 'Groups', ids: [1] });
  expect((await app.school()).groups[0]).toMatchObject({
    name: '7B',
    parentIds: [4],
    division: 'Class',
  });
});
