import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readSpreadsheets } from '@main/formats/spreadsheet/read';
import { only } from '@shared/model/selection';
import { coursesOf, HEAD, rowsOf } from '../../formats/spreadsheet/support';
import { runningApp } from '../running-app';

const COURSES = `${HEAD}\nMaths,7A,AB,2\nArt,7A,CD,1\nLatin,7B,EF,1`;
const LESSONS =
  'Day,Period,Subject,Class,Teacher\nMon,1,Maths,7A,AB\nTue,1,Maths,7A,AB\nWed,2,Art,7A,CD\nMon,1,Latin,7B,EF';

function request(contents, more = {}) {
  const files = Object.entries(contents).map(([name, text]) => ({
    name: name.includes('.') ? name : `${name}.csv`,
    base64: Buffer.from(text).toString('base64'),
  }));
  return { files, days: null, periods: null, ...more };
}

/** A timetable with a locked lesson, and a rule for each of AB and EF. */
async function runningSchool() {
  const app = runningApp();
  await app.call(
    'project/import',
    request(
      { courses: COURSES, lessons: LESSONS, teachers: 'Teacher,Unavailable\nAB,Fri\nCD,\nEF,' },
      { periods: 4 },
    ),
  );
  await app.call('lesson/lock', { lessonIds: [1], locked: true });
  for (const id of [1, 3])
    await app.call('rule/add', {
      rule: {
        id: 0,
        kind: 'gaps',
        who: only('teachers', id),
        per: 'week',
        limit: 0,
        must: true,
        weight: 1,
        active: true,
      },
    });
  return app;
}

describe('a corrected file', () => {
  const corrected = { courses: `${HEAD}\nMusic,7A,CD,1\nArt,7A,GH,1\nmaths,7a,AB,3` };

  test('shows what is new, changed and gone, and changes nothing yet', async () => {
    const { call, state } = await runningSchool();
    const before = await state();
    const { changes } = await call('import/preview', request(corrected, { replace: true }));
    expect(changes).toEqual([
      {
        table: 'Courses',
        added: ['Music (7A; CD)'],
        changed: ['Art (7A; CD): Teachers CD → GH', 'Maths (7A; AB): Periods 2 → 3'].reverse(),
        gone: ['Latin (7B; EF)'],
      },
      { table: 'Teachers', added: ['GH'], changed: [], gone: ['EF'] },
      { table: 'Groups', added: [], changed: [], gone: ['7B'] },
      { table: 'Rules', added: [], changed: [], gone: [expect.stringContaining('EF')] },
    ]);
    expect(await state()).toEqual(before);
  });

  test('keeps the rules, locks and places of the rest, and is one undo step', async () => {
    const { call, state, placements } = await runningSchool();
    const before = await state();
    await call('project/import', request(corrected, { replace: true }));
    const { 1: locked, 2: second, 3: art } = before.timetable.placements;
    expect(await placements()).toEqual({ 1: locked, 2: second, 3: art });
    expect(locked.locked).toBe(true);
    expect((await state()).school.rules).toEqual(before.school.rules.slice(0, -1));
    await call('history/undo', {});
    expect((await state()).school).toEqual(before.school);
  });

  test('is refused if a new course has no periods', async () => {
    const { call } = await runningSchool();
    const asked = request({ courses: `${COURSES}\nChess,7A,CD,` }, { replace: true });
    await expect(call('project/import', asked)).rejects.toThrow('row 5: Periods is empty');
  });

  test('that is the same changes nothing', async () => {
    const { call, state } = await runningSchool();
    const before = await state();
    await call(
      'project/import',
      request({ courses: COURSES, lessons: LESSONS }, { replace: true }),
    );
    expect(await state()).toEqual(before);
  });

  test('may be one table, or add to what there is', async () => {
    const { call, state } = await runningSchool();
    await call(
      'project/import',
      request({ teachers: 'Teacher,Max per day\nCD,2' }, { replace: true }),
    );
    await call(
      'project/import',
      request({ courses: `${HEAD}\nChess,7A,CD,1` }, { replace: true, keepMissing: true }),
    );
    const { school } = await state();
    expect(rowsOf(school, 'Teachers', ['Teacher', 'Unavailable', 'Max per day'])).toEqual([
      'AB|Fri|',
      'CD||2',
      'EF||',
    ]);
    expect(coursesOf(school)).toHaveLength(4);
  });

  test.each([
    ['a joint course, typed as before', `${HEAD}\nSport,7A/7B,AB,1`, `${HEAD}\nSport,7A/7B,AB,1`],
    ['a course that gains a group', `${HEAD}\nSport,7A,AB,1`, `${HEAD}\nSport,7A+7B,AB,1`],
    ['a teacher whom the file does not give', `${HEAD}\nSport,7A,AB,1`, 'Subject,7A\nSport,1'],
  ])('keeps %s', async (_, first, second) => {
    const { call, state, placements } = runningApp();
    await call('project/import', request({ first }));
    await call('lesson/move', { lessonId: 1, day: 2, period: 1 });
    await call('project/import', request({ second }, { replace: true }));
    expect((await placements())[1]).toMatchObject({ day: 2, period: 1 });
    expect(coursesOf((await state()).school)).toEqual([expect.stringMatching(/^Sport.*AB/)]);
  });

  test('of lessons changes the courses that were made from it', async () => {
    const { call } = runningApp();
    await call('project/import', request({ lessons: LESSONS }));
    const lessons = LESSONS.replace('Wed,2,Art,7A,CD', 'Thu,2,Art,7A,AB');
    const { changes } = await call('import/preview', request({ lessons }, { replace: true }));
    expect(changes.flatMap(({ changed }) => changed)).toEqual([
      'Art (7A; CD): Teachers CD → AB',
      'Art (7A, AB): Wed period 2 → Thu period 2',
    ]);
  });

  test('with another week keeps each lesson in its period', async () => {
    const { call, placements } = await runningSchool();
    await call(
      'project/import',
      request({ week: 'Period,Break\n1,\nTea,yes\n2,' }, { replace: true }),
    );
    expect((await placements())[3]).toMatchObject({ day: 2, period: 2 });
  });

  test('is read as the last one was corrected, whatever it is called', async () => {
    const { call, state } = runningApp();
    const plan = 'Subject,Class,Teacher,Uren\nArt,7A,Dr. Abc,1\nKiln,7A,Dr Abc,1';
    const {
      sheets: [sheet],
      questions: [question],
    } = await call('import/preview', request({ autumn: plan }));
    const choice = {
      sheet: sheet.place,
      headers: sheet.headers,
      ...question.answers[0].corrections,
    };
    await call(
      'project/import',
      request(
        { autumn: plan },
        { choices: { sheets: [choice], merges: [{ from: 'Dr. Abc', to: 'Dr Abc' }] } },
      ),
    );
    await call('project/import', request({ spring: plan.replace(',1', ',2') }, { replace: true }));
    expect(coursesOf((await state()).school)).toEqual(['Art|7A|Dr Abc|2', 'Kiln|7A|Dr Abc|1']);
  });
});

describe("the school's data as a workbook", () => {
  async function exported({ call, folder }) {
    const path = join(folder, 'Example School.xlsx');
    const { notes } = await call('export/data', { path });
    return { notes, bytes: readFileSync(path) };
  }

  test('imports back the same, as a new school and as an update', async () => {
    const app = runningApp();
    await app.call('project/example', {});
    const { notes, bytes } = await exported(app);
    expect(notes).toEqual([]);
    const { school } = await app.state();
    expect(
      (await app.call('import/preview', request({ 'a.xlsx': bytes }, { replace: true }))).changes,
    ).toEqual([]);
    await app.call('project/import', request({ 'Example School.xlsx': bytes }));
    expect((await app.state()).school).toEqual(school);
  });

  test('keeps text as text, and names the rules that it has no column for', async () => {
    const app = await runningSchool();
    const cells = { Subject: '=1+1', Groups: '7-1', Teachers: '', Periods: '1' };
    await app.call('school/edit', { grid: 'Courses', rows: [{ id: null, number: 4, cells }] });
    const { notes, bytes } = await exported(app);
    expect(notes).toEqual([expect.stringContaining('no column for 2 rules')]);
    const { school } = await readSpreadsheets([{ name: 'a.xlsx', bytes }], {
      days: null,
      periods: null,
    });
    expect(coursesOf(school)).toContain('=1+1|7-1||1');
  });
});
