import { expect, test } from 'vitest';
import { describeInBrowser, eventually, openApp, openSmallTimetable } from './harness';

describeInBrowser("the school's data", () => {
  test('a school is typed in from nothing, and generated', async () => {
    const app = await openApp();
    const { school, page } = app;
    await app.start.newSchool('Hillside');
    await page.getByText('Start with the courses').waitFor();
    await school.typeRow('Maths', '7A', 'Ms Adler', '5');
    await school.typeRow('English', '7A', 'Mr Boateng', '4');
    await eventually(() => school.tab('Teachers').innerText()).toMatch(/2/);

    for (const key of ['A', 'r', 't', 'Tab', '7', 'B', 'Tab', 'a', 'd', 'l'])
      await page.keyboard.press(key);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await eventually(() => school.column(2)).toEqual(['Ms Adler', 'Mr Boateng', 'Ms Adler']);
    await page.keyboard.type('28');
    await eventually(() => page.getByRole('list', { name: 'Loads' }).innerText()).toMatch(
      /Ms Adler\s+33 of 30\s+3 over/,
    );
    await page.keyboard.type('x');
    await page.keyboard.press('Enter');
    await page.getByText('Courses, row 3: Periods is "28x"').waitFor();
    expect(await school.editor.inputValue()).toBe('28x');
    await school.editor.fill('2');
    await school.tab('Teachers').click();
    await eventually(() => school.grid.innerText()).toMatch(/Ms Adler\s+7 of 30/);

    // A cell that is still being typed is saved, or its refusal is shown, when the screen is left.
    await page.keyboard.type('mr boateng');
    await page.keyboard.press('Control+3');
    await page.getByText('which another row has already').waitFor();
    await app.generate.untilValid();
    expect(await app.status()).toMatch(/^Valid/);
  });

  test('a pasted range grows the table in one undo step, and a bad one changes nothing', async () => {
    const app = await openApp();
    const { school, page } = app;
    await app.start.newSchool('Hillside');
    await school.grid.waitFor();
    await school.paste('Maths\t"7A\n7B"\tAB\t4\r\nArt\t7A\tCD\tlots\r\n');
    await page.getByText('Courses, row 2: Periods is "lots"').waitFor();
    expect(await school.column(0)).toEqual([]);

    await school.paste('Maths\t"7A\n7B"\tAB\t4\r\nArt\t7A\tCD\t2\r\nMusic\t7B\tCD\t10\r\n');
    await eventually(() => school.column(1)).toEqual(['7A, 7B', '7A', '7B']);
    await page.keyboard.press('Control+Z');
    await eventually(() => school.column(0)).toEqual([]);
    expect(await app.button('Undo').isDisabled()).toBe(true);
    await page.keyboard.press('Control+Y');
    await eventually(() => school.column(0)).toHaveLength(3);

    // While a cell is being typed, the key belongs to its text.
    await page.keyboard.type('x');
    await page.keyboard.press('Control+Z');
    expect(await school.editor.inputValue()).toBe('');
    await page.keyboard.press('Escape');

    await app.button('Periods').click();
    await eventually(() => school.column(3)).toEqual(['2', '4', '10']);
    await school.cell(0, 0).dragTo(school.cell(1, 1));
    await page.keyboard.press('Control+C');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      'Art\t7A\nMaths\t7A, 7B',
    );
    await page.getByLabel('Filter courses').fill('cd 7b');
    await eventually(() => school.column(0)).toEqual(['Music']);
    await school.cell(0, 3).click();
    await school.typeRow('3');
    await page.getByLabel('Filter courses').fill('');
    await eventually(() => school.column(0)).toEqual(['Art', 'Music', 'Maths']);
  });

  test('a rename reaches the timetable, and a deletion asks first', async () => {
    const app = await openSmallTimetable();
    const { school, page } = app;
    await app.goTo('School');
    await app.button('Rename…').click();
    await page.getByLabel('New name').fill('Algebra');
    await page.keyboard.press('Enter');
    await eventually(() => school.column(0)).toEqual(['Algebra', 'English', 'Algebra', 'Science']);
    await school.tab('Teachers').click();
    await school.typeRow('Adler');
    await app.goTo('Timetable');
    await eventually(() => page.locator('[data-lesson]').allInnerTexts()).toContainEqual(
      expect.stringMatching(/Algebra[^]*Adler/),
    );
    expect(await app.status()).toMatch(/^Valid/);

    await app.goTo('School');
    await school.cell(2, 0).click();
    await page.keyboard.press('Control+Delete');
    expect(await page.getByRole('dialog').innerText()).toMatch(
      /Delete teacher EF\?[^]*Science \(7B, EF\)[^]*This rule is deleted/,
    );
    await page.keyboard.press('Enter');
    await eventually(() => school.column(0)).toEqual(['Adler', 'CD']);
    await page.keyboard.press('Control+Z');
    await eventually(() => school.column(1)).toEqual(['', '', 'Mon']);
  });

  test("the native menu's Undo goes to the text being typed, else to the project", async () => {
    const app = await openApp();
    const { school, page } = app;
    // This host has no menu, so its events are put on the page's stream by hand.
    await page.addInitScript(() => {
      window.EventSource = class extends EventSource {
        constructor(url: string | URL) {
          super(url);
          window.addEventListener('message', ({ data }) =>
            this.dispatchEvent(new MessageEvent('message', { data })),
          );
        }
      };
    });
    await page.reload();
    const choose = (command: string) =>
      page.evaluate(
        (data) => window.postMessage(data),
        JSON.stringify({ name: 'menu/chosen', command }),
      );
    await app.start.newSchool('Hillside');
    await school.grid.waitFor();
    await school.typeRow('Maths');
    await eventually(() => app.button('Undo').isEnabled()).toBe(true);
    await page.keyboard.type('A');
    await choose('undo');
    await eventually(() => school.editor.inputValue()).toBe('');
    await page.keyboard.press('Escape');
    expect(await school.column(0)).toEqual(['Maths']);
    await choose('undo');
    await eventually(() => school.column(0)).toEqual([]);
    await choose('showGenerate');
    await page.getByText('There is nothing to timetable yet').waitFor();
  });

  test('a long table draws only the rows in sight', async () => {
    const app = await openApp();
    await app.start.newSchool('Large');
    await app.school.grid.waitFor();
    await app.school.paste(
      Array.from({ length: 2000 }, (_, at) => `S${at}\tG${at % 200}`).join('\n'),
    );
    await eventually(() => app.school.cell(1999, 0).innerText()).toBe('S1999');
    expect(await app.school.grid.getByRole('row').count()).toBeLessThan(60);
  });
});
