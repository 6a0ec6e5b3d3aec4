import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { placeAt } from '@shared/model/timetable';
import { runCli } from '../support/built-app';
import { storedSchool, storeSchool } from '../support/stored-school';
import { describeInBrowser, eventually, openApp, openSmallTimetable } from './harness';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="9"/></svg>';

describeInBrowser('printing', () => {
  test('the preview follows the options, which the project and the command line then keep', async () => {
    const app = await openSmallTimetable();
    const { page, print, projectsFolder } = app;
    await app.goTo('Print');
    await print.pageForEach('teacher');
    await page.getByLabel('To a page').selectOption('2');
    await eventually(() => print.sheets.count()).toBe(2);
    await page.getByLabel('Valid from').fill('2027-01-04');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) });
    await app.button('Choose…').click();
    await page.getByLabel('CD', { exact: true }).check();
    await app.button('Only these').click();
    await eventually(() => print.sheets.getByRole('heading').allInnerTexts()).toEqual(['CD']);
    await print.sheets.locator('.logo').waitFor();

    await app.button('Export…').click();
    await page.getByLabel('A calendar for each teacher').check();
    await page.getByLabel('Last day of term').fill('2027-02-12');
    await app.button('Add a holiday').click();
    await page.getByLabel('Holiday from').fill('2027-01-18');
    expect(await app.accessibilityFaults()).toEqual([]);
    await app.button('Save…').click();
    await app.saveAs('term');
    expect(readdirSync(join(projectsFolder, 'term'))).toEqual(['CD.ics']);

    await app.quit();
    await runCli(
      ['export', 'My school.chalk', '--report', 'school', '--paper', 'A3', '--out', 'a.html'],
      { cwd: projectsFolder },
    );
    expect(readFileSync(join(projectsFolder, 'a.html'), 'utf8')).toMatch(
      /size: A3.*image\/png.*Valid from 4 January 2027/s,
    );
  });

  test('a timetable that is not finished warns first', async () => {
    const app = await openApp({
      file: storeSchool(storedSchool(), { 1: placeAt(0, 0), 2: placeAt(0, 0) }),
    });
    await app.goTo('Print');
    await app.print.sheets.getByText('CLASH', { exact: true }).first().waitFor();
    await app.button('Print…').click();
    expect(await app.page.getByRole('dialog').getByRole('listitem').allInnerTexts()).toEqual([
      '2 lessons in a clash, marked CLASH',
      '3 lessons not placed, listed under the grid',
    ]);
  });
});
