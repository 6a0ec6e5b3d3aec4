import { describe, expect, it } from 'vitest';
import { HEAD, load, MATHS, names, problemsOf } from './support';

describe('courses', () => {
  it('bring their teachers and groups into being, whatever the case or spaces', async () => {
    const { teachers, groups, courses } = await load({
      courses: `${HEAD},Split\nMaths,7A,Dr Abc,4,2+1+1\nMATHS,7 a + 7B,"dr  abc, Smith, J. & CD",2+1,`,
    });
    expect(names(teachers)).toEqual(['Dr Abc', 'Smith, J.', 'CD']);
    expect(names(groups)).toEqual(['7A', '7B']);
    expect(
      courses.map(({ subject, lessons }) => [subject, ...lessons.map(({ length }) => length)]),
    ).toEqual([
      ['Maths', 2, 1, 1],
      ['Maths', 2, 1],
    ]);
  });

  it.each([
    ['Art,7A,AB,2.5,', 'Periods is "2.5", but must be a whole number'],
    ['Art,7A,AB,4.000,', 'Periods is "4.000"'],
    ['Art,7A,AB,,', 'Periods is empty'],
    [',7A,AB,1,', 'Subject is empty'],
    ['Art,7A,AB,4,2+1', 'Split "2+1" adds up to 3, but Periods is 4'],
    ['Art,7A,AB,2,2+0', 'Split is "2+0"'],
    ['Latin,7A,AB,1,', 'AB cannot teach Latin'],
    ['Latin,7A,?,1,', 'Teachers has "?", but there is nobody to choose for Latin'],
  ])('refuse %s', async (row, cause) => {
    const problems = await problemsOf({
      courses: `${HEAD},Split\n${row}`,
      teachers: 'Teacher,Can teach\nAB,art',
    });
    expect(problems[0]).toContain(`courses.csv, row 2: ${cause}`);
  });

  it('leave a ? for the solver to fill', async () => {
    const { courses } = await load({
      courses: `${HEAD}\nArt & Design,7A,?,1`,
      teachers: 'Teacher,Can teach\nAB,art & design; Music',
    });
    expect(courses[0]).toMatchObject({ autoTeacher: 'wanted', teacherIds: [] });
  });

  it('note what looks like a slip', async () => {
    const { notes } = await load({
      courses: `${MATHS}\nMaths,7A,AB,2\nArt,,BA,1`,
      teachers: 'Teacher\nAB',
    });
    expect(notes).toContain('Repeats an earlier row');
    expect(notes).toContain('Taught to no group or student: Art (BA) in courses.csv, row 4');
    expect(notes).toContain('not in the Teachers table: "BA"');
  });
});

describe('teachers and groups', () => {
  it('turn limits into musts', async () => {
    const { rules } = await load({
      courses: MATHS,
      teachers: 'Max per week,Teacher,Max per day\n20,AB,4',
    });
    expect([...rules('maxPerDay'), ...rules('maxPerWeek')]).toMatchObject([
      { must: true, limit: 4, who: { ids: [1] } },
      { must: true, limit: 20 },
    ]);
  });

  it('size a year from its classes', async () => {
    const { groups } = await load({
      courses: MATHS,
      groups: 'Group,Students,Part of\n7A,20,Year 7\n7B,25,Year 7',
    });
    expect(groups.at(-1)).toMatchObject({ name: 'Year 7', students: 45 });
  });

  it.each([
    ['Group,Part of\nA,B\nB,A', 'row 3: Part of makes "B" a part of itself'],
    ['Group\n7A\n7a', 'row 3: "7a" is already listed (groups.csv, row 2)'],
  ])('refuse %j', async (groups, message) => {
    expect((await problemsOf({ courses: MATHS, groups }))[0]).toContain(message);
  });
});

describe('rooms', () => {
  const courses = `${HEAD},Room,Preferred room,Department\nMaths,7A,AB,5,,R2,\nScience,7A,CD,2,lab,,Science`;
  async function ordinary(tables) {
    const { rules, index } = await load(tables, { days: 5, periods: 2 });
    return rules('ordinaryRooms').flatMap(({ roomIds }) =>
      roomIds.map((id) => index.rooms.get(id).name),
    );
  }

  it('become musts and wishes', async () => {
    const { rules } = await load({
      courses,
      rooms: 'Room,Type,Capacity,Department\nR1,,30,\nR2,,30,\nL1,Lab,20,science\nL2,Lab,,',
      groups: 'Group,Home room\n7A,R1',
    });
    expect(rules('rooms')).toMatchObject([
      { must: true, roomIds: [3, 4] },
      { must: false, roomIds: [2] },
    ]);
    expect(rules('ordinaryRooms')).toMatchObject([{ must: true, roomIds: [1, 2] }]);
    expect(['capacity', 'homeRoom', 'departmentRooms'].map((kind) => rules(kind)[0].must)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('are not demanded by a school that lists none, or only its specialist ones', async () => {
    const labOnly = `${HEAD},Room\nMaths,7A,AB,5,\nScience,7A,CD,2,Lab`;
    expect(await ordinary({ courses })).toEqual([]);
    expect(await ordinary({ courses: labOnly, rooms: 'Room\nLab' })).toEqual([]);
  });

  it('are all ordinary where nearly every lesson names one', async () => {
    const named = `${HEAD},Room\nMaths,7A,AB,5,R1\nArt,7B,CD,5,R2\nMusic,7A,CD,1,`;
    expect(await ordinary({ courses: named, rooms: 'Room\nR1\nR2' })).toEqual(['R1', 'R2']);
  });

  it('share the hall with a lesson that fits nowhere else', async () => {
    const large = `${HEAD},Room,Students\nDrama,7A,AB,1,Hall,20\nLaw,7B,CD,5,,90`;
    expect(await ordinary({ courses: large, rooms: 'Room,Capacity\nR1,30\nHall,100' })).toEqual([
      'R1',
      'Hall',
    ]);
  });
});

describe('Same time as', () => {
  const groups = 'Group,Part of\n9F,Y9\n9G,Y9\n8F,Y8';
  const options = (french, german) =>
    `${HEAD},Code,Same time as\nFrench,9F,AB,2,F9,${french}\nGerman,9G,CD,2,,${german}\nFrench,8F,EF,2,,`;

  it.each([
    ['', 'f9'],
    ['', 'French (9F)'],
    ['', 'French (AB)'],
    ['', 'French'],
    ['German', 'F9'],
    ['Option A', 'option a'],
  ])('ties lesson to lesson by %j and %j', async (french, german) => {
    const { rules } = await load({ groups, courses: options(french, german) });
    expect(rules('together').map(({ lessons }) => lessons.ids)).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  it.each([
    [options('', 'French'), 'fits 2 courses. Write "F9" or "French (8F)"'],
    [options('', 'Frnech'), 'is not the code or subject of any course'],
    [options('', 'F9').replace('9G', '9F'), 'the students of 9F have both'],
    [options('', 'F9').replace('CD', 'AB'), 'AB has both'],
  ])('says why it cannot tie (%#)', async (courses, cause) => {
    expect((await problemsOf({ courses }))[0]).toContain(cause);
  });
});

describe('enrolments', () => {
  const courses = `${HEAD},Code\nArt,7A,AB,1,\nArt,7B,AB,1,\nChess,,CD,1,CH`;

  it('join students to courses and groups', async () => {
    const { students } = await load({
      courses,
      enrolments: 'Student,Course,Group\nAl,Art,\nal,ch,7B',
    });
    expect(students).toEqual([{ id: 1, name: 'Al', groupIds: [2], courseIds: [2, 3] }]);
  });

  it('refuse an unknown or ambiguous course', async () => {
    const problems = await problemsOf({ courses, enrolments: 'Student,Course\nAl,Art\nBo,Golf' });
    expect(problems).toEqual([
      expect.stringContaining('row 2: Course "Art" fits 2'),
      expect.stringContaining('row 3: Course "Golf" is not'),
    ]);
  });
});
