import { renameSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { placeAt } from '@shared/model/timetable';
import { appWithProject } from '../main/app/running-app';
import { callApp } from '../support/built-app';
import { storedSchool, storeSchool } from '../support/stored-school';
import { describeInBrowser, eventually, openApp } from './harness';

describeInBrowser('keeping the work safe', () => {
  test('a damaged project opens from its backup, is restored, and outlasts its file', async () => {
    const earlier = await appWithProject(storeSchool(storedSchool(), { 1: placeAt(0, 0) }));
    await earlier.application.close();
    truncateSync(earlier.path, 10_000);

    const app = await openApp({ home: earlier.folder, file: earlier.path });
    const { page } = app;
    const savedIn = () => page.getByRole('banner').getByRole('paragraph').textContent();
    await page.getByRole('dialog').getByText('school.chalk is damaged').waitFor();
    await app.button('Open the backup').click();
    await eventually(savedIn).toMatch(/^Saved in .*school restored\.chalk$/);

    await callApp(page.url(), 'lesson/move', { lessonId: 1, day: 1, period: 2 });
    await app.projectMenu('Restore a backup…');
    await page.getByRole('radio', { name: /today.*1 lesson placed/, checked: true }).waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.button('Restore').click();
    await eventually(() => app.timetable.slots()).toEqual({ 1: '0:0' });
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+z');
    await eventually(() => app.timetable.slots()).toEqual({ 1: '1:2' });

    const { path } = await callApp(page.url(), 'project/get');
    renameSync(path, `${path}.away`);
    await page.keyboard.press('Control+z');
    await page
      .getByRole('complementary', { name: 'Saving' })
      .getByText('moved or deleted')
      .waitFor();
    expect(await savedIn()).toMatch(/^Not saving to /);
    await app.button('Try again').click();
    await page.getByText('still cannot be saved').waitFor();
    await app.button('Carry on in a copy').click();
    await eventually(savedIn).toMatch(/school restored copy\.chalk$/);
    expect(await app.timetable.slots()).toEqual({ 1: '1:2' });
    expect(await page.getByText(/(could not|cannot) be saved/).count()).toBe(0);

    await page.evaluate(() => {
      const error = new Error(`<b>Odd</b> at ${location.href}`);
      dispatchEvent(new ErrorEvent('error', { error }));
    });
    await page.getByText('Something went wrong in the window').waitFor();
    await page.keyboard.press('F1');
    await app.button('Show the error log').click();
    expect(await page.getByLabel('Errors').inputValue()).toMatch(/window\n.*<b>Odd<\/b>.*token=…/);
  });
});
