import { expect, test } from 'vitest';
import { constraint, fetText } from '../support/fet-file';
import {
  describeInBrowser,
  eventually,
  openApp,
  openSmallTimetable,
  SMALL_SCHOOL,
  SMALL_WEEK,
} from './harness';
import { RulesPage } from './pages/rules';
import type { AppWindow } from './pages/window';

async function rulesOf(app: AppWindow) {
  await app.goTo('Rules');
  return new RulesPage(app.page);
}

async function openSmallSchool() {
  const app = await openApp();
  await app.start.importFiles(SMALL_SCHOOL, SMALL_WEEK);
  return { app, rules: await rulesOf(app) };
}

describeInBrowser('the rules screen', () => {
  test('a wish is made firm, and stays so', async () => {
    const { rules } = await openSmallSchool();
    const edit = rules.row('days of even length').getByRole('button', { name: 'Edit' });
    await edit.click();
    await rules.dialog.getByLabel('Firm').check();
    await rules.formButton('Save').click();
    await rules.dialog.waitFor({ state: 'hidden' });
    await edit.click();
    expect(await rules.dialog.getByLabel('Firm').isChecked()).toBe(true);
  });

  test('rules are searched, filtered, added with an exception, edited and deleted', async () => {
    const { app, rules } = await openSmallSchool();
    await rules.search('UNAVAILABLE');
    expect(await rules.sentences()).toEqual(['EF is unavailable on Mon']);
    await rules.filter('Teacher', 'AB');
    await app.page.getByText('No rule matches').waitFor();

    const added = 'Every teacher except CD has at most 2 periods a day';
    await rules.startAdding('Most periods a day');
    await rules.formButton('All except some').click();
    await rules.dialog.getByRole('checkbox', { name: 'CD' }).check();
    await rules.dialog.getByLabel('Most periods').fill('2');
    expect(await rules.liveSentence()).toBe(added);
    await rules.formButton('Add rule').click();
    await eventually(() => rules.sentences()).toContain(added);
    await rules.filter('Teacher', 'CD');
    expect(await rules.sentences()).not.toContain(added);
    await rules.filter('Teacher', 'AB');

    await rules.row(added).getByRole('button', { name: 'Edit' }).click();
    await rules.dialog.getByLabel('Most periods').fill('3');
    await rules.formButton('Save').click();
    await rules.row('at most 3 periods a day').getByRole('button', { name: 'Delete' }).click();
    await eventually(() => rules.row('except CD').count()).toBe(0);
    await app.button('Undo').click();
    await rules.row('at most 3 periods a day').waitFor();
    await app.button('Undo').click();
    await eventually(() => rules.sentences()).toContain(added);
  });

  test('a refused rule stays in the form, with the reason', async () => {
    const { rules } = await openSmallSchool();
    const problems = () => rules.dialog.getByRole('alert').innerText();
    await rules.startAdding('Days a week');
    await rules.formButton('Add rule').click();
    expect(await problems()).toContain('choose at least one of the teachers');

    await rules.dialog.getByRole('checkbox', { name: 'AB' }).check();
    await rules.dialog.getByLabel('certain periods').check();
    await rules.dialog.getByLabel('From', { exact: true }).selectOption('period 3');
    await rules.dialog.getByLabel('To', { exact: true }).selectOption('period 1');
    await rules.formButton('Add rule').click();
    await eventually(problems).toContain('periods 3 to 1');
    await rules.dialog.getByLabel('To', { exact: true }).selectOption('period 3');
    await rules.formButton('Add rule').click();
    await rules.row('AB has lessons from period 3 to period 3 on at most 3 days').waitFor();
  });

  test('painted availability breaks the timetable until it is a wish or off, and is saved', async () => {
    const app = await openSmallTimetable();
    const rules = await rulesOf(app);
    await rules.availabilityOf('AB');
    // AB has seven lessons in twelve slots, so some lie in any eight.
    await rules.paint('Mon period 1', 'Tue period 3');
    await rules.cell('period 1').click();
    await eventually(() => app.status()).toMatch(/musts? broken/);
    await rules.cell('Tue period 3').click();
    for (const key of ['Space', 'ArrowRight', 'Shift+ArrowUp']) await app.page.keyboard.press(key);
    expect(await rules.paintedCount()).toBe(10);

    await app.button('All rules').click();
    const sentence = 'AB is unavailable on Mon–Wed; Thu 1';
    const row = rules.row(sentence);
    await row.getByRole('button', { name: /^Broken \d+ times/ }).click();
    expect(await row.getByRole('listitem').first().innerText()).toMatch(
      /^AB is unavailable for Maths/,
    );
    await row.getByRole('button', { name: 'Wish' }).click();
    await eventually(() => app.status()).toMatch(/^Valid/);
    await row.getByLabel('Weight').fill('2.5');
    await row.getByRole('switch').click();
    await row.getByText('Switched off').waitFor();
    await app.button('Undo').click();
    await row.getByText(/Missed \d+ times/).waitFor();
    await app.quit();

    const again = await openApp({ home: app.home });
    await again.start.openRecent();
    const kept = (await rulesOf(again)).row(sentence);
    expect(await kept.getByLabel('Weight').inputValue()).toBe('2.5');
    await again.button('Undo').click();
    await eventually(() => kept.getByLabel('Weight').inputValue()).toBe('1');
    await again.button('Undo').click();
    await eventually(() => again.status()).toMatch(/musts? broken/);
  });

  test('a FET file shows its unsupported types, and its many rules a page at a time', async () => {
    const app = await openApp();
    const limits = Array.from({ length: 60 }, (_, at) =>
      constraint('TeacherMaxGapsPerWeek', { Teacher_Name: 'AB', Max_Gaps: at }),
    );
    const unknown = constraint('MoonPhase');
    await app.start.dropFile('hill.fet', fetText([...limits, unknown, unknown]));
    await app.start.confirm();
    const rules = await rulesOf(app);
    expect(await rules.unsupported.allInnerTexts()).toEqual([
      expect.stringMatching(/^ConstraintMoonPhase\s+2$/),
    ]);
    await rules.search('gap');
    expect(await rules.sentences()).toHaveLength(50);
    await app.button('Next').click();
    expect(await rules.sentences()).toHaveLength(10);
  });

  test.each(['light', 'dark'] as const)(
    'axe finds nothing serious in %s',
    { timeout: 120_000 },
    async (colorScheme) => {
      const app = await openSmallTimetable();
      await app.page.emulateMedia({ colorScheme });
      const rules = await rulesOf(app);
      await rules.availabilityOf('AB');
      await rules.cell('All week').click();
      await app.page.getByText('7 lessons must move').waitFor();
      expect(await app.accessibilityFaults()).toEqual([]);
      await app.button('All rules').click();
      expect(await app.accessibilityFaults()).toEqual([]);
      await rules.startAdding('How many at once');
      await rules.dialog.getByLabel('Except some courses').check();
      await rules.formButton('Add rule').click();
      expect(await app.accessibilityFaults()).toEqual([]);
      await rules.formButton('Back').click();
      expect(await app.accessibilityFaults()).toEqual([]);
    },
  );
});
