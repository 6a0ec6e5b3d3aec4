import { expect, test } from 'vitest';
import { describeInBrowser, eventually, openApp, openSmallTimetable } from './harness';

describeInBrowser('the timetable screen', () => {
  test('Escape puts a lesson back, and a problem leads to its lessons', async () => {
    const { page, timetable } = await openSmallTimetable();
    const before = await timetable.slots();
    const [moved, other] = Object.keys(before);
    await timetable.card(moved).focus();
    await timetable.press('Enter', 'ArrowRight', 'Escape');
    expect(await page.locator('[data-fit]').count()).toBe(0);

    await timetable.clash(moved, before[other]);
    await eventually(() => timetable.slots()).toEqual({ ...before, [moved]: before[other] });
    expect(await timetable.owners.first().innerText()).toContain('with problems');

    await timetable.owners.filter({ hasText: '7B' }).click();
    await timetable.brokenMusts.filter({ hasText: /^[^(]*7A/ }).click();
    expect(await timetable.clashing.count()).toBe(2);

    await page.keyboard.press('Control+z');
    await eventually(() => timetable.clashing.count()).toBe(0);
    await page.keyboard.press('Control+y');
    await eventually(() => timetable.clashing.count()).toBe(2);
  });

  test('a long week scrolls while a lesson is held at its edge', async () => {
    const app = await openApp();
    const { page, timetable } = app;
    await app.start.importFiles(
      { 'courses.csv': 'Subject,Groups,Teachers,Periods\nArt,7A,AB,1' },
      { days: 10, periods: 1 },
    );
    await app.goTo('Timetable');
    const id = (await timetable.tray.locator('[data-lesson]').getAttribute('data-lesson'))!;
    const grid = page.getByRole('table');
    await timetable.hold(id, grid);
    const { x, y, width, height } = (await grid.boundingBox())!;
    await page.mouse.move(x + width - 18, y + height / 2);
    await eventually(() =>
      grid.evaluate((week) => week.scrollWidth - week.clientWidth - week.scrollLeft),
    ).toBeLessThan(1);
    await page.mouse.up();
    await eventually(() => timetable.slots()).toEqual({ [id]: '9:0' });
  });

  test('a locked lesson cannot be picked up', async () => {
    const app = await openSmallTimetable();
    const { page, timetable } = app;
    const before = await timetable.slots();
    const [id, other] = Object.keys(before);
    const locked = page.getByRole('button', { name: /, locked/ });
    await timetable.card(id).click();
    await app.button('Lock').click();
    await eventually(() => locked.count()).toBe(1);
    await timetable.hold(id, timetable.cell(before[other]));
    expect(await page.locator('[data-fit]').count()).toBe(0);
    await page.mouse.up();

    await app.button('Lock all').click();
    await eventually(() => locked.count()).toBe(7);
    await app.button('Unlock all').click();
    await eventually(() => locked.count()).toBe(0);
    expect(await timetable.slots()).toEqual(before);
  });

  test('teachers, rooms and blocks have weeks too', async () => {
    const { page, timetable } = await openSmallTimetable();
    await timetable.viewBy('teacher');
    await page.getByLabel('Find a teacher').fill(' f é ');
    expect(await timetable.owners.allInnerTexts()).toEqual(['EF']);
    await page.keyboard.press('Enter');
    expect(await timetable.cell('0:0').innerText()).toBe('Unavailable');
    const double = await page.getByRole('button', { name: /^Science.*2 periods/ }).boundingBox();
    const cell = await timetable.cell('0:0').boundingBox();
    expect(double!.height / cell!.height).toBeCloseTo(2, 0);

    await timetable.viewBy('room');
    expect(await timetable.owners.allInnerTexts()).toEqual(['R1', 'R2']);
    expect(await timetable.cards.count()).toBe(7);

    await timetable.viewBy('block');
    let lessons = 0;
    for (const block of await timetable.owners.all()) {
      await block.click();
      lessons += await timetable.cards.count();
    }
    expect(lessons).toBe(13);
  });
});
