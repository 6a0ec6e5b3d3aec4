import { expect, test } from 'vitest';
import { describeInBrowser, eventually, openApp } from './harness';

describeInBrowser('accessibility', () => {
  test.each(['light', 'dark'] as const)(
    'axe finds nothing serious in %s',
    { timeout: 120_000 },
    async (colorScheme) => {
      const app = await openApp();
      await app.page.emulateMedia({ colorScheme });
      await app.start.chooseFiles({ 'notes.csv': 'nothing,useful' });
      await app.start.problems.first().waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.start.cancel();
      await app.start.tryExample();
      await app.generate.openAdvanced();
      expect(await app.accessibilityFaults()).toEqual([]);
      await app.generate.untilValid();
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.goTo('Timetable');
      const slots = await app.timetable.slots();
      // Any lesson fits at the start of a day, so the drop is never refused.
      const early = Object.keys(slots).filter((id) => slots[id].endsWith(':0'));
      await app.timetable.clash(early[0], slots[early[early.length - 1]]);
      await eventually(() => app.status()).toMatch(/broken/);
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.goTo('Print');
      await app.print.sheets.first().waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);
      await app.button('Export…').click();
      await app.button('Save…').click();
      await app.page.getByLabel('File name').waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);
    },
  );

  test.each(['light', 'dark'] as const)("nor in the school's tables in %s", async (colorScheme) => {
    const app = await openApp();
    const { page, school } = app;
    const check = async () => expect(await app.accessibilityFaults()).toEqual([]);
    await page.emulateMedia({ colorScheme });
    await app.start.newSchool('Hillside');
    await school.grid.waitFor();
    await check();
    await school.paste('Maths\t7A\tAB\t40\nArt\t7A\t?\t2');
    await school.cell(1, 2).getByText('?').click();
    await page.keyboard.type('a');
    await page.keyboard.press('ArrowDown');
    await check();

    await school.tab('Teachers').click();
    await school.typeRow('AB', 'Someday');
    await page.getByText('That change was not made').waitFor();
    await check();
    await page.keyboard.press('Escape');
    await app.button('Delete teacher').click();
    await page.getByRole('dialog').waitFor();
    await check();
    await page.keyboard.press('Escape');

    await school.tab('Week').click();
    await check();
    await page.keyboard.press('F1');
    await page.getByRole('dialog').waitFor();
    await check();
  });
});
