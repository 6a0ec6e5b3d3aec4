import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  describeInBrowser,
  eventually,
  openApp,
  openSmallTimetable,
  SMALL_SCHOOL,
} from './harness';

describeInBrowser('the main job', () => {
  test('import, generate, drag, reopen in a new process, and print', async () => {
    const first = await openSmallTimetable();
    expect(await first.status()).toMatch(/^Valid/);
    const generated = await first.timetable.slots();
    expect(Object.keys(generated)).toHaveLength(7);

    const [moved, other] = Object.keys(generated);
    await first.timetable.drag(moved, first.timetable.tray);
    await first.timetable.tray.locator('[data-lesson]').waitFor();
    await first.timetable.hold(moved, first.timetable.cell(generated[other]));
    await eventually(() => first.page.locator('[data-slot][data-fit]').count()).toBe(12);
    expect(await first.timetable.cell(generated[other]).getAttribute('data-fit')).toBe('clash');
    expect(await first.timetable.cell(generated[moved]).getAttribute('data-fit')).not.toBe('clash');
    await first.page.mouse.up();
    await first.timetable.clashing.first().waitFor();
    expect(await first.status()).toMatch(/musts? broken/);
    expect(await first.page.locator('[data-fit]').count()).toBe(0);
    for (const id of [moved, other])
      expect(await first.timetable.card(id).getAttribute('data-clash')).toBe('');
    await first.quit();
    await first.page.getByText('The connection to Chalkline is lost').waitFor();

    const second = await openApp({ home: first.home });
    await second.start.openRecent();
    expect(await second.timetable.slots()).toEqual({ ...generated, [moved]: generated[other] });
    await second.goTo('Print');
    await second.page.getByText('in a clash, marked CLASH').waitFor();

    await second.button('Undo').click();
    await second.button('Undo').click();
    await eventually(() => second.status()).toMatch(/^Valid/);
    await eventually(() => second.print.sheets.count()).toBe(2);
    expect(await second.page.getByText('in a clash, marked CLASH').count()).toBe(0);
    expect(await second.print.sheets.first().getByText('Maths').count()).toBe(4);
    // The content policy lets the preview's own styles apply.
    expect(
      await second.print.preview.locator('html').evaluate(() => document.styleSheets.length),
    ).toBeGreaterThan(0);
    await second.print.pageForEach('teacher');
    await eventually(() => second.print.sheets.count()).toBe(3);
  });

  test('Print prints the preview, not the window', async () => {
    const app = await openSmallTimetable();
    await app.goTo('Print');
    await eventually(() => app.print.sheets.count()).toBe(2);
    await app.page.getByTitle('Print preview').evaluate((frame: HTMLIFrameElement) => {
      frame.contentWindow!.addEventListener('beforeprint', () => (document.title = 'printed'));
    });
    await app.button('Print…').click();
    await eventually(() => app.page.title()).toBe('printed');
  });

  test('a bad import names its place and changes nothing', async () => {
    const app = await openApp();
    await app.start.chooseFiles({
      'courses.csv': 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,lots',
    });
    await eventually(() => app.start.problems.allInnerTexts()).toEqual([
      expect.stringMatching(/courses\.csv.*row 2.*lots/),
    ]);
    expect(readdirSync(app.projectsFolder)).toEqual([]);

    await app.start.dropFile('courses.csv', SMALL_SCHOOL['courses.csv']);
    await app.start.confirm();
    await eventually(() => app.status()).toBe('No timetable yet');
  });

  test('exports, copies and the template reach the disk, and a copy opens', async () => {
    const app = await openSmallTimetable();
    const slots = await app.timetable.slots();
    const saved = (name: string) => readFileSync(join(app.projectsFolder, name), 'utf8');
    for (const [item, name] of [
      ['Export as CSV', 'week.csv'],
      ['Export as HTML', 'week.html'],
      ['Export for FET', 'week.fet'],
      ['Save a copy', 'spare.chalk'],
    ]) {
      await app.projectMenu(item);
      await app.saveAs(name);
    }
    expect(saved('week.csv')).toContain('Day,Period,Length,Subject,Groups,Teachers,Room');
    expect(saved('week.html')).toContain('Science');
    expect(saved('week.fet')).toContain('<Activities_List>');

    await app.projectMenu('Close project');
    await app.page.getByRole('button', { name: 'Save the template' }).click();
    await app.saveAs('blank');
    expect(saved('blank.xlsx')).toMatch(/^PK/);

    await app.page.getByRole('button', { name: 'Open a project' }).click();
    await app.page.getByRole('dialog').getByRole('button', { name: 'spare.chalk' }).click();
    expect(await app.timetable.slots()).toEqual(slots);
  });

  test('a rule that cannot be followed is named, and the timetable is not called valid', async () => {
    const app = await openSmallTimetable();
    await app.projectMenu('Export for FET');
    await app.saveAs('week.fet');
    await app.projectMenu('Close project');
    const unknown =
      '<ConstraintFullMoon><Weight_Percentage>100</Weight_Percentage></ConstraintFullMoon>';
    const text = readFileSync(join(app.projectsFolder, 'week.fet'), 'utf8');
    await app.start.importFiles({
      'week.fet': text.replace('</Time_Constraints_List>', `${unknown}${unknown}$&`),
    });
    await app.page.getByText('ConstraintFullMoon (2)').waitFor();
    expect(await app.status()).toMatch(/^Not all rules checked/);
    expect(await app.timetable.cards.count()).toBe(7);
  });

  test('names that look like markup stay text on every screen', async () => {
    const [subject, group, teacher] = [
      '<img src=x onerror=alert(1)>',
      '<b>7A</b>',
      '</style><u>AB',
    ];
    const app = await openApp();
    await app.start.importFiles({
      'courses.csv': `Subject,Groups,Teachers,Periods\n${subject},${group},${teacher},2`,
    });
    await app.page.getByText(teacher).waitFor();
    await app.generate.untilValid();
    await app.goTo('Timetable');
    expect(await app.timetable.owners.allInnerTexts()).toEqual([group]);
    expect(await app.timetable.cards.first().innerText()).toBe(`${subject}\n${teacher}`);
    expect(await app.page.locator('main :is(img, b, u)').count()).toBe(0);
    await app.goTo('Print');
    await app.print.preview.getByText(subject).first().waitFor();
    expect(await app.print.preview.locator('img, u').count()).toBe(0);
  });
});
