import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cellsOf, workbookOf } from '../main/formats/spreadsheet/support';
import { describeInBrowser, eventually, openApp, SMALL_SCHOOL, SMALL_WEEK } from './harness';

const TERM = `Name: Small term
Courses: 2
Rooms: 1
Days: 2
Periods_per_day: 3
Curricula: 1
Constraints: 1

COURSES:
Algebra T1 2 2 30
Logic T2 3 1 20

ROOMS:
Hall 40

CURRICULA:
Year1 2 Algebra Logic

UNAVAILABILITY_CONSTRAINTS:
Algebra 0 0

END.
`;

async function generatedFrom(files, week?) {
  const app = await openApp();
  await app.start.importFiles(files, week);
  await app.generate.untilValid();
  await app.generate.button('See the timetable').click();
  expect(await app.status()).toMatch(/^Valid/);
  return app;
}

describeInBrowser('importing from the window', () => {
  test('a workbook gives all its sheets, and its name to the printed pages', async () => {
    const sheets = Object.values(SMALL_SCHOOL).map((text, at) => [`Sheet${at}`, cellsOf(text)]);
    const app = await generatedFrom(
      { 'Hill School.xlsx': workbookOf(Object.fromEntries(sheets)) },
      SMALL_WEEK,
    );
    expect(Object.keys(await app.timetable.slots())).toHaveLength(7);
    await app.timetable.viewBy('teacher');
    await app.timetable.owners.filter({ hasText: 'EF' }).click();
    expect(await app.timetable.cell('0:0').innerText()).toBe('Unavailable');
    await app.goTo('Print');
    await app.print.pageForEach('group');
    await eventually(() => app.print.sheets.getByText('Hill School').count()).toBe(2);
  });

  test('an import into the open project keeps its lessons in place, and is one undo step', async () => {
    const app = await generatedFrom(SMALL_SCHOOL, SMALL_WEEK);
    const before = await app.timetable.slots();
    const valid = await app.status();
    await app.page.keyboard.press('Control+i');

    const courses = `${SMALL_SCHOOL['courses.csv']}\nLatin,7A,CD,2,,R1`;
    await app.start.chooseFiles({ 'courses.csv': courses });
    await app.start.dialog.getByText('new: Latin (7A; CD)').waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.start.confirm();
    const waiting = app.timetable.tray.locator('[data-lesson]');
    await eventually(() => waiting.count()).toBe(2);
    expect(await app.timetable.slots()).toEqual(before);

    await app.page.keyboard.press('Control+z');
    await eventually(() => app.status()).toBe(valid);
    expect(await waiting.count()).toBe(0);
    expect(await app.timetable.slots()).toEqual(before);
  });

  test('pasted cells are previewed, corrected and merged before anything is made', async () => {
    const { page, start, projectsFolder } = await openApp();
    await page.getByText('Drop your school').waitFor();
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, 'Our plan\nSubject\tClass\tTeacher\tUren\tLokaal\nArt\t7A\tDr Abc\t2\tR1\nKiln\t7A\tDr. Abc\t1\tR2');
    await start.dialog.getByRole('button', { name: 'It is "Uren"' }).click();
    await start.dialog.getByText('2 courses, 3 lessons, 2 teachers').waitFor();
    await start.dialog.getByText('row 1: it is above the header').waitFor();
    await start.dialog.getByLabel('Meaning of column E').selectOption('Room');
    await start.dialog.getByLabel('Read “Dr. Abc” as “Dr Abc”').check();
    await start.dialog.getByText('1 teacher, 1 group, 2 rooms').waitFor();
    expect(readdirSync(projectsFolder)).toEqual([]);
    await start.confirm();
    // The lock of an open project comes a few seconds after it.
    const made = readdirSync(projectsFolder).filter((name) => !name.endsWith('-lock'));
    expect(made).toEqual(['My school.chalk']);
  });

  test('a .ctt file brings its own week', async () => {
    const { page, timetable } = await generatedFrom({ 'term.ctt': TERM });
    expect(Object.keys(await timetable.slots())).toHaveLength(5);
    expect(await page.locator('[data-slot]').count()).toBe(6);
    expect(await timetable.owners.allInnerTexts()).toEqual([expect.stringContaining('Year1')]);
  });

  test("a student's week holds the class's lessons and the student's own", async () => {
    const app = await generatedFrom(
      {
        ...SMALL_SCHOOL,
        'courses.csv': `${SMALL_SCHOOL['courses.csv']}\nLatin,,CD,2,,R2`,
        'enrolments.csv': 'Student,Course,Group\nS1,Latin,7A\nS2,Latin,7B',
      },
      SMALL_WEEK,
    );
    const { page, timetable } = app;
    const lessonsIn = (subject: string) => timetable.cards.filter({ hasText: subject }).count();
    await timetable.viewBy('student');
    expect(await timetable.owners.allInnerTexts()).toEqual(['S1', 'S2']);
    expect(await Promise.all(['English', 'Science', 'Latin'].map(lessonsIn))).toEqual([3, 0, 2]);
    await page.getByLabel('Find a student').fill('s2');
    await page.keyboard.press('Enter');
    expect(await Promise.all(['English', 'Science', 'Latin'].map(lessonsIn))).toEqual([0, 3, 2]);

    await app.goTo('Print');
    await app.print.pageForEach('student');
    await eventually(() => app.print.sheets.getByRole('heading').allInnerTexts()).toEqual([
      'S1',
      'S2',
    ]);
    expect(await app.print.sheets.getByText('My school').count()).toBe(2);
    const { y, height } = (await app.print.sheets.first().boundingBox())!;
    expect(y + height).toBeLessThanOrEqual(page.viewportSize()!.height);
  });
});
