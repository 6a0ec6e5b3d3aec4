import { expect, test } from 'vitest';
import { callApp } from '../support/built-app';
import { ALL_WEEK, MONDAY, projectWithTimeOff } from '../support/day-off';
import { describeInBrowser, eventually, openApp } from './harness';
import { ComparePage } from './pages/compare';

describeInBrowser('advice', () => {
  test('an impossible school shows its cause, and one click on a way out mends it', async () => {
    const app = await openApp({ file: projectWithTimeOff(...ALL_WEEK) });
    const { page } = app;
    const bar = page.getByRole('complementary', { name: 'Why no valid timetable exists' });
    await eventually(() => bar.innerText()).toContain('AB has 1 period of lessons');
    await app.button('See the cause').click();
    await page.getByRole('button', { name: 'Edit the rule' }).click();
    await eventually(() => page.getByRole('dialog').innerText()).toContain('AB');
    await page.keyboard.press('Escape');

    await app.button('See the cause').click();
    await app.button('Find the cause').click();
    await page.getByText(/^Free AB on /).waitFor({ timeout: 60_000 });
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.button('Apply').first().click();
    await page.getByText('The timetable is now valid').waitFor();
    await bar.waitFor({ state: 'hidden' });

    await callApp(page.url(), 'history/undo');
    await bar.waitFor();
  });

  test('a repair shows what moves, prints only the changed pages, and is saved on Accept', async () => {
    const app = await openApp({ file: projectWithTimeOff(...MONDAY) });
    const { page, print } = app;
    await app.button('Repair…').click();
    await eventually(() => new ComparePage(page).changes.allInnerTexts()).toEqual([
      'Maths\t7A\tAB\tMon period 1\tTue period 2\tMoved',
      'Drama\t7A\tGH\tTue period 2\tMon period 1\tMoved',
    ]);
    await page.getByRole('button', { name: 'GH 1 lesson' }).waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);

    await app.button('Print changed pages').click();
    await eventually(() => print.sheets.allInnerTexts()).toEqual([
      expect.stringMatching(/7A.*CHANGED: Maths \(7A, AB\) moves from Mon period 1/s),
    ]);
    await app.button('Back to the repair').click();
    await app.button('Accept').click();
    await page.getByText('The repair is saved').waitFor();
    await app.button('Repair…').waitFor({ state: 'hidden' });

    await app.goTo('Print');
    await eventually(() => print.sheets.count()).toBe(2);
    await page.getByLabel('Pages').selectOption({ label: 'Changed since “Before repair”' });
    await eventually(() => print.sheets.count()).toBe(1);
  });
});
