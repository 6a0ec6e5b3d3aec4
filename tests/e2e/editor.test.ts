import { describe, expect, test } from 'vitest';
import { ALL_LESSONS, only } from '@shared/model/selection';
import { placeAt, type Placements } from '@shared/model/timetable';
import { range } from '@shared/rules/rule-kind';
import { sketchSchool } from '../support/sketch-school';
import { storeSchool } from '../support/stored-school';
import { describeInBrowser, eventually, openApp } from './harness';

const [MATHS, ENGLISH, ART, OTHER_MATHS] = ['1', '2', '3', '4'];
const START = { [MATHS]: '0:0', [ENGLISH]: '1:0', [ART]: '2:0' };

/** Three days of three periods. Maths can swap with Art, but English cannot come to Monday's first. */
async function openEditor() {
  const course = (subject: string, group: number, teacher: number) => ({
    subject,
    groupIds: [group],
    teacherIds: [teacher],
  });
  const school = sketchSchool({
    days: 3,
    periods: 3,
    rooms: [{}, {}, {}, {}],
    courses: [
      course('Maths', 1, 1),
      course('English', 1, 2),
      course('Art', 1, 3),
      course('Maths', 2, 1),
    ],
    musts: [
      { kind: 'unavailable', who: only('teachers', 2), slots: [[0, 0]] },
      { kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: [1, 2, 3] },
    ],
    wishes: [{ kind: 'unavailable', who: only('teachers', 1), slots: [[2, 2]] }],
  });
  const placements = {
    1: placeAt(0, 0, 1),
    2: placeAt(1, 0, 1),
    3: placeAt(2, 0, 1),
    4: placeAt(0, 1, 2),
  };
  const app = await openApp({ file: storeSchool(school, placements) });
  const { timetable } = app;
  const shows = (slots: Record<string, string>) =>
    eventually(() => timetable.slots()).toEqual(slots);
  await shows(START);
  return Object.assign(app, { shows });
}

type Editor = Awaited<ReturnType<typeof openEditor>>;

const HANDS = {
  pointer: {
    hold: ({ timetable }: Editor, id: string, slot: string) =>
      timetable.hold(id, timetable.cell(slot)),
    drop: ({ page }: Editor) => page.mouse.up(),
    unplace: ({ timetable }: Editor, id: string) => timetable.drag(id, timetable.tray),
    undo: (app: Editor) => app.button('Undo').click(),
    click: (app: Editor, name: string) => app.button(name).click(),
    async lock(app: Editor, id: string) {
      await app.timetable.card(id).click();
      await app.button('Lock').click();
    },
    async makeRoom({ page }: Editor) {
      await page.keyboard.down('Shift');
      await page.mouse.up();
      await page.keyboard.up('Shift');
    },
    takeOffer: ({ timetable }: Editor) => timetable.offers.first().click(),
  },
  keyboard: {
    hold: ({ timetable }: Editor, id: string, slot: string) =>
      timetable.carry(slot, timetable.card(id)),
    drop: ({ timetable }: Editor) => timetable.press('Enter'),
    unplace: ({ timetable }: Editor, id: string) => timetable.card(id).press('Delete'),
    undo: ({ timetable }: Editor) => timetable.press('Control+z'),
    click: (app: Editor, name: string) => app.button(name).press('Enter'),
    lock: ({ timetable }: Editor, id: string) => timetable.card(id).press('l'),
    makeRoom: ({ timetable }: Editor) => timetable.press('m'),
    takeOffer: ({ timetable }: Editor) => timetable.press('Enter'),
  },
};

describeInBrowser('the editor', () => {
  describe.each(['pointer', 'keyboard'] as const)('by %s', (name) => {
    const hand = HANDS[name];

    test('move, swap, clash and tray, and the undo of each', async () => {
      const app = await openEditor();
      const { page, timetable, shows } = app;
      async function undo() {
        await hand.undo(app);
        await shows(START);
      }

      await hand.hold(app, MATHS, '2:2');
      const hints = await page
        .locator('[data-slot]')
        .evaluateAll((cells) => cells.map(({ dataset }) => dataset.fit));
      expect(hints.join(' ')).toBe('free clash free free free free free free worse');
      expect(await timetable.bar.innerText()).toMatch(/Worse\s+T1 is unavailable/);
      await hand.drop(app);
      await shows({ ...START, [MATHS]: '2:2' });
      await undo();

      await hand.hold(app, MATHS, '2:0');
      expect(await timetable.bar.innerText()).toMatch(/Swap.*Art \(G1, T3\) goes to Mon period 1/s);
      await hand.drop(app);
      await shows({ ...START, [MATHS]: '2:0', [ART]: '0:0' });
      await undo();

      await hand.hold(app, MATHS, '1:0');
      expect(await timetable.bar.innerText()).toMatch(/Clash\s+G1 .*English.*T2 is unavailable/);
      await hand.drop(app);
      await shows({ ...START, [MATHS]: '1:0' });
      expect(await timetable.clashing.count()).toBe(2);
      expect(await page.locator(':focus').getAttribute('data-lesson')).toBe(MATHS);
      await undo();
      expect(await timetable.clashing.count()).toBe(0);

      await hand.unplace(app, MATHS);
      await timetable.tray.locator('[data-lesson]').waitFor();
      await hand.hold(app, MATHS, '1:1');
      await hand.drop(app);
      await shows({ ...START, [MATHS]: '1:1' });
      expect(await app.status()).toMatch(/^Valid/);
      await hand.undo(app);
      await timetable.tray.locator('[data-lesson]').waitFor();
      await undo();
    });

    test('make room before a drop, after one and from the list, and its undo', async () => {
      const app = await openEditor();
      const { page, timetable, shows } = app;
      async function takeOffer() {
        await page.locator('[data-ghost]').first().waitFor();
        await hand.takeOffer(app);
        await timetable.offers.first().waitFor({ state: 'detached' });
        await eventually(() => app.status()).toMatch(/^Valid/);
      }

      await hand.hold(app, MATHS, '1:0');
      await hand.makeRoom(app);
      await eventually(() => page.locator('[data-ghost]').count()).toBe(2);
      expect(await page.locator(`[data-slot="1:0"] [data-ghost="${MATHS}"]`).count()).toBe(1);
      expect(await timetable.slots()).toEqual(START);
      await takeOffer();
      expect(await timetable.slots()).toMatchObject({ [MATHS]: '1:0' });
      await hand.undo(app);
      await shows(START);

      await hand.hold(app, MATHS, '1:0');
      await hand.drop(app);
      for (const way of ['Make room', 'Fix this clash']) {
        await hand.click(app, way);
        await takeOffer();
        await hand.undo(app);
        await shows({ ...START, [MATHS]: '1:0' });
      }
    });

    test('lock, generate the rest round the lock, and the undo of each', async () => {
      const app = await openEditor();
      const { timetable, shows } = app;
      await hand.hold(app, MATHS, '1:0');
      await hand.drop(app);
      await shows({ ...START, [MATHS]: '1:0' });
      await hand.lock(app, MATHS);
      await timetable.locked.waitFor();
      await hand.click(app, 'Generate the rest');
      await eventually(() => app.status()).toMatch(/^Valid/);
      await app.generate.button('See the timetable').click();
      expect(await timetable.slots()).toMatchObject({ [MATHS]: '1:0' });
      await hand.undo(app);
      await shows({ ...START, [MATHS]: '1:0' });
      await hand.undo(app);
      await eventually(() => timetable.locked.count()).toBe(0);
    });
  });

  test('days, weeks and rooms, by button and by key', async () => {
    const app = await openEditor();
    const { page, timetable } = app;
    await app.button('Lock Mon in the whole school').click();
    await page.getByText('2 locked').waitFor();
    await app.button('Lock week of G1').click();
    await page.getByText('4 locked').waitFor();
    await timetable.press('g', 'ArrowRight', 'w');
    await page.getByText('1 locked').waitFor();
    await timetable.press('ArrowRight', 'd');
    await eventually(() => timetable.locked.allInnerTexts()).toEqual(['Art\nT3\nR1']);

    await timetable.carry('0:1', timetable.card(ENGLISH));
    await timetable.press('Enter');
    await app.shows({ ...START, [ENGLISH]: '0:1' });
    await timetable.press('r');
    const rooms = page.getByRole('list', { name: 'Rooms' }).getByRole('button');
    expect(await rooms.locator('.badge').allInnerTexts()).toEqual([
      'Free',
      'Free',
      'Taken',
      'Unsuitable',
      'Unsuitable',
    ]);
    expect(await app.accessibilityFaults()).toEqual([]);
    await timetable.press('ArrowDown', 'ArrowDown', 'Enter');
    await eventually(() => timetable.card(ENGLISH).innerText()).toContain('R3');
    await timetable.press('Control+z');
    await eventually(() => timetable.card(ENGLISH).innerText()).toContain('R1');

    await timetable.press('?');
    await page.getByRole('dialog', { name: 'Keys' }).waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);
  });

  test('two weeks side by side share the hints, and a drop in a room’s week takes that room', async () => {
    const app = await openEditor();
    const { page, timetable } = app;
    const second = page.getByRole('region', { name: 'Second week' });
    await app.button('Side by side').click();
    await timetable.card(ENGLISH).click();
    expect(await second.getByRole('table').getAttribute('aria-label')).toBe('Week of T2');
    await second.locator('[data-lesson]').hover();
    await timetable.holdOver(second.locator('[data-slot="1:2"]'));
    expect(await page.locator('[data-fit]').count()).toBe(18);
    await page.mouse.up();
    await eventually(() => timetable.cell('1:2').locator('[data-lesson]').count()).toBe(2);
    expect(await app.accessibilityFaults()).toEqual([]);

    await second.getByLabel('And by').selectOption('room');
    await second.getByLabel('Whose timetable').selectOption('R3');
    await timetable.drag(ART, second.locator('[data-slot="2:1"]'));
    await eventually(() => second.locator('[data-lesson]').allInnerTexts()).toEqual([
      'Art\nG1\nT3',
    ]);
  });

  test('the whole school takes drags and keys', async () => {
    const app = await openEditor();
    const { page, timetable, shows } = app;
    const all = { ...START, [OTHER_MATHS]: '0:1' };
    await timetable.press('3');
    await shows(all);
    await timetable.drag(MATHS, timetable.cell('2:0').first());
    await shows({ ...all, [MATHS]: '2:0', [ART]: '0:0' });
    await timetable.press('Control+z');
    await shows(all);

    await timetable.viewBy('room');
    await timetable.carry('1:1', timetable.card(MATHS));
    await timetable.press('ArrowDown', 'ArrowDown', 'n', 'Enter');
    await page.getByRole('button', { name: /^Maths.*Tue period 3, R3/ }).waitFor();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await app.accessibilityFaults()).toEqual([]);
  });

  test('a large school draws only the rows in sight, and a problem scrolls to its own', async () => {
    const ids = range(1, 201);
    const courses = ids.map((id) => ({ subject: 'Maths', groupIds: [id], lengths: [1, 1] }));
    const placements: Placements = {};
    for (const id of ids.slice(1)) {
      placements[2 * id - 1] = placeAt(0, 0);
      placements[2 * id] = placeAt(id === 200 ? 0 : 1, 0);
    }
    const { page, timetable } = await openApp({
      file: storeSchool(sketchSchool({ courses }), placements),
    });
    await page.getByRole('button', { name: 'Whole school', exact: true }).click();
    await page.getByText('2 lessons of Maths (G1) are not placed').waitFor();
    expect(await page.getByRole('rowheader').count()).toBeLessThan(30);
    expect(await timetable.clashing.count()).toBe(0);
    await timetable.press('p', 'Enter');
    await eventually(() => timetable.clashing.count()).toBe(2);
    expect(await page.locator(':focus').getAttribute('data-lesson')).toBe('399');
  });
});
