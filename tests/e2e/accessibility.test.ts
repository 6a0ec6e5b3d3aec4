import { expect, test } from 'vitest';
import { describeInBrowser, eventually, openApp } from './harness';

describeInBrowser('accessibility', () => {
  test.each(['light', 'dark'] as const)(
    'axe finds nothing serious in %s',
    { timeout: 120_000 },
    async (colorScheme) => {
      const app = await openApp();
      await app.page.emulateMedia({ colorScheme });
      await app.start.importFiles({ 'notes.csv': 'nothing,useful' });
      await app.start.problems.first().waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.start.tryExample();
      await app.generate.openAdvanced();
      expect(await app.accessibilityFaults()).toEqual([]);
      await app.generate.untilValid();
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.goTo('Timetable');
      const slots = await app.timetable.slots();
      const ids = Object.keys(slots);
      await app.timetable.drag(ids[ids.length - 1], app.timetable.cell(slots[ids[0]]));
      await eventually(() => app.status()).toMatch(/broken/);
      expect(await app.accessibilityFaults()).toEqual([]);

      await app.goTo('Print');
      await app.print.sheets.first().waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);
      await app.button('Save as HTML…').click();
      await app.page.getByRole('dialog').waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);
    },
  );
});
