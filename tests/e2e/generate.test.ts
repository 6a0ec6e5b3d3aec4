import { expect, test } from 'vitest';
import { describeInBrowser, eventually, openApp, SMALL_SCHOOL, SMALL_WEEK } from './harness';

describeInBrowser('generating', () => {
  test('the example draws its charts live, and Stop keeps the best so far', async () => {
    const app = await openApp();
    await app.start.tryExample();
    await app.generate.start('15 minutes');
    await app.generate.progress.getByText('No clashes left').waitFor();
    for (const name of [/^Clashes and cost/, /^Phase 1/, /^Phase 2/, /^Allocation matrix/])
      await app.page.getByRole('img', { name }).waitFor();
    await app.page.getByRole('img', { name: /^Allocation matrix/ }).hover();
    await app.page.getByText(/ has \d+ periods? in /).waitFor();

    await app.generate.button('Stop').click();
    await app.generate.result.getByText('was stopped').waitFor();
    expect(await app.status()).toMatch(/^Valid/);
    const cost = async () => Number((await app.status()).replace(/[^\d.]/g, ''));
    const stoppedAt = await cost();

    await app.generate.button('Keep improving').click();
    await app.generate.progress.getByText('No clashes left').waitFor();
    await app.generate.button('Stop').click();
    await app.generate.result.getByText('was stopped').waitFor();
    expect(await cost()).toBeLessThanOrEqual(stoppedAt);
  });

  test('the first valid timetable can be seen while the search goes on', async () => {
    const app = await openApp();
    await app.start.tryExample();
    await app.generate.start('15 minutes');
    await app.generate.button('See the best so far').click();
    await app.timetable.cards.first().waitFor();
    await app.goTo('Generate');
    await app.generate.button('Stop').click();
    await app.generate.result.getByText('was stopped').waitFor();
  });

  test('with no valid timetable in reach, the broken musts are listed', async () => {
    const app = await openApp();
    const courses = 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,3\nMaths,7B,AB,2';
    await app.start.importFiles({ 'courses.csv': courses }, { days: 2, periods: 2 });
    await app.generate.openAdvanced();
    await app.page.getByLabel('Moves').fill('2000');
    await app.generate.button('Generate').click();
    await app.generate.result.getByText('The timetable breaks 1 must').waitFor();
    expect(
      await app.generate.result.getByRole('alert').getByRole('listitem').allInnerTexts(),
    ).toEqual([expect.stringContaining('Maths')]);
    await app.page.getByText('This school lists no rooms').waitFor();

    // In a full run, what the two phases noted stays folded away beside the first one's chart.
    const note = app.page.getByText('run side by side').first();
    expect(await app.generate.result.textContent()).not.toContain('side by side');
    expect(await note.isVisible()).toBe(false);
    await app.page
      .getByRole('figure')
      .filter({ hasText: 'Phase 1: allocation' })
      .getByText('How this phase went')
      .click();
    expect(await note.isVisible()).toBe(true);
  });

  test('advanced settings are checked, used and remembered', async () => {
    const app = await openApp();
    await app.start.importFiles(SMALL_SCHOOL, SMALL_WEEK);
    await app.generate.openAdvanced();
    await app.generate.button('Thesis settings').click();
    expect(await app.page.getByLabel('Population').inputValue()).toBe('50');

    await app.page.getByLabel('Mutation rate').fill('7');
    await app.generate.button('Generate').click();
    expect(
      await app.page.getByLabel('Mutation rate').and(app.page.locator(':focus:invalid')).count(),
    ).toBe(1);

    await app.page.getByLabel('Mutation rate').fill('0.25');
    await app.generate.untilValid(42);
    expect(await app.generate.result.innerText()).toContain('seed 42');
    await app.page.reload();
    await app.goTo('Generate');
    await eventually(() => app.page.getByLabel('Mutation rate').inputValue()).toBe('0.25');
  });
});
