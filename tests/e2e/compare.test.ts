import { expect, test } from 'vitest';
import { callApp } from '../support/built-app';
import { storeSchool } from '../support/stored-school';
import { TinySchool } from '../support/tiny-school';
import { describeInBrowser, eventually, openApp } from './harness';
import { ComparePage } from './pages/compare';

async function open() {
  const { school, placements } = new TinySchool(2, 4)
    .course('Maths/7A/AB', ['Mon 1 in R1', 'Mon 2 in R1'])
    .course('Art/7B/CD', ['Tue 1 in R2']);
  const app = await openApp({ file: storeSchool(school, placements) });
  return { app, compare: new ComparePage(app.page) };
}

describeInBrowser('named timetables', () => {
  test('are added, renamed, switched and deleted, and a deletion is undone', async () => {
    const { app, compare } = await open();
    const current = () => compare.picker.innerText();
    await compare.fromPicker('New empty timetable');
    await compare.giveName('timetable');
    await compare.dialog.getByText('There is already a timetable called').waitFor();
    await app.page.keyboard.type(' <b>2</b>\n');
    await eventually(current).toBe('timetable <b>2</b>');

    await compare.fromPicker('Rename');
    await compare.giveName('Spring');
    await eventually(current).toBe('Spring');
    await compare.picker.press('Enter');
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.page.keyboard.press('ArrowDown');
    await app.page.keyboard.press('Enter');
    await eventually(current).toBe('Timetable');

    await compare.fromPicker('Delete this timetable');
    await eventually(current).toBe('Spring');
    await app.page.keyboard.press('Control+z');
    await eventually(current).toBe('Timetable');
  });

  test('withdraw the offers of make room when another is switched to', async () => {
    const { app, compare } = await open();
    await callApp(app.page.url(), 'lesson/move', { lessonId: 1, day: 0, period: 1 });
    await app.page
      .getByRole('button', { name: /^Fix this clash/ })
      .first()
      .click();
    await app.timetable.offers.first().waitFor();
    await compare.fromPicker('New empty timetable');
    await compare.giveName('Empty');
    await app.button('Search again').waitFor();
    expect(await app.timetable.offers.count()).toBe(0);
    await app.button('Search again').click();
    await app.page.getByText('This is no longer among the broken musts.').waitFor();
  });

  test('are compared: what moved, for whom, and their figures', async () => {
    const { app, compare } = await open();
    const { page } = app;
    await app.goTo('Compare');
    await page.getByText('Comparing takes two timetables').waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.button('Copy this timetable…').click();
    await compare.giveName('Plan B');
    await page.getByText('Nothing moved').waitFor();

    await callApp(page.url(), 'lesson/move', { lessonId: 2, day: 0, period: 3 });
    await callApp(page.url(), 'lesson/unplace', { lessonId: 3 });
    await eventually(() => compare.changes.allInnerTexts()).toEqual([
      'Maths\t7A\tAB\tMon period 2 · R1\tMon period 4 · R1\tMoved',
      'Art\t7B\tCD\tTue period 1 · R2\tNot placed\tUnplaced',
    ]);
    expect(await compare.figure('Teachers’ gaps')).toEqual(['0', '2', '+2 worse']);
    await page.getByRole('img', { name: /gaps.*Plan B: 1 with 0, 1 with 2\./ }).waitFor();
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await app.accessibilityFaults()).toEqual([]);
    }

    await app.button('Gaps as a table').click();
    expect(await compare.dialog.getByRole('row').nth(1).innerText()).toBe('AB\t0\t2\t+2 worse');
    expect(await app.accessibilityFaults()).toEqual([]);
    await page.keyboard.press('Escape');

    await page.getByLabel('Search what moved').fill('art');
    await eventually(() => compare.changes.allInnerTexts()).toEqual([
      expect.stringMatching(/^Art/),
    ]);
    await page.getByLabel('Search what moved').clear();
    await page.getByRole('button', { name: 'AB 1 lesson' }).click();
    await eventually(() => compare.changes.allInnerTexts()).toEqual([
      expect.stringMatching(/^Maths/),
    ]);

    await app.button('Swap').click();
    await eventually(() => compare.figure('Teachers’ gaps')).toEqual(['2', '0', '−2 better']);
  });
});
