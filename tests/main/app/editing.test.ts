import { describe, expect, test } from 'vitest';
import { only } from '@shared/model/selection';
import { placeAt, type Placements } from '@shared/model/timetable';
import { RuleList } from '@shared/rules/rule-list';
import { BOTH_LABS, LAB_1, LAB_2, storedSchool, storeSchool } from '../../support/stored-school';
import { appWithProject } from './running-app';

const appWith = (placements: Placements) => appWithProject(storeSchool(storedSchool(), placements));
const closing = (roomId: number) =>
  new RuleList().must({ kind: 'unavailable', who: only('rooms', roomId), slots: [[0, 1]] });

describe('moving a lesson', () => {
  test.each<[string, Placements, number]>([
    ['keeps its room when that is free', { 4: placeAt(1, 0, LAB_2) }, LAB_2],
    ['takes a suitable room when it has none', {}, LAB_1],
    [
      "avoids a double's second period",
      { 3: placeAt(0, 0, LAB_1), 4: placeAt(1, 0, LAB_1) },
      LAB_2,
    ],
    [
      'keeps its room when none is free',
      { 4: placeAt(1, 0, LAB_2), 5: { ...placeAt(0, 1, BOTH_LABS), partIds: [LAB_2, LAB_1] } },
      LAB_2,
    ],
  ])('%s', async (_what, start, roomId) => {
    const { call, placements } = await appWith(start);
    await call('lesson/move', { lessonId: 4, day: 0, period: 1 });
    expect((await placements())[4]).toEqual(placeAt(0, 1, roomId));
  });

  test('avoids a room that is unavailable', async () => {
    const { call, placements } = await appWith({});
    await call('rule/add', { rule: closing(LAB_1) });
    await call('lesson/move', { lessonId: 3, day: 0, period: 0 });
    expect((await placements())[3]?.roomId).toBe(LAB_2);
  });

  test('gives a combined room a different real room for each part', async () => {
    const { call, placements } = await appWith({});
    await call('lesson/move', { lessonId: 5, day: 0, period: 0 });
    expect((await placements())[5]).toMatchObject({ roomId: BOTH_LABS, partIds: [LAB_2, LAB_1] });
  });

  test('allows a clash, and announces only what changed', async () => {
    const { call, events } = await appWith({ 1: placeAt(0, 0), 2: placeAt(1, 0) });
    await call('lesson/move', { lessonId: 2, day: 0, period: 0 });
    expect(events.at(-1)).toEqual({
      name: 'project/changed',
      changes: {
        timetable: expect.objectContaining({ placements: { 1: placeAt(0, 0), 2: placeAt(0, 0) } }),
        history: { undo: 'Move Maths (7A, AB)', redo: null },
      },
    });
  });

  test.each([
    [{ lessonId: 3, day: 0, period: 3 }, /past the end of the day/],
    [{ lessonId: 1, day: 2, period: 0 }, /outside the week/],
    [{ lessonId: 99, day: 0, period: 0 }, /no longer/],
  ])('refuses %o', async (move, words) => {
    const { call, placements } = await appWith({});
    await expect(call('lesson/move', move)).rejects.toThrow(words);
    expect(await placements()).toEqual({});
  });
});

describe('arranging several lessons', () => {
  const move = { lessonId: 1, day: 1, period: 0, roomId: null, partIds: [] };
  const start = { 1: placeAt(0, 0), 2: placeAt(1, 0), 4: { ...placeAt(1, 3), locked: true } };

  test('is one undo step', async () => {
    const { call, placements, state } = await appWith(start);
    const moves = [move, { ...move, lessonId: 2, day: 0, roomId: LAB_1 }];
    await call('lesson/arrange', { label: 'Swap', placements: moves });
    expect(await placements()).toEqual({ ...start, 1: placeAt(1, 0), 2: placeAt(0, 0, LAB_1) });
    expect((await state()).history.undo).toBe('Swap');
    await call('history/undo', {});
    expect(await placements()).toEqual(start);
  });

  test.each([
    [{ lessonId: 4 }, /locked/],
    [{ lessonId: 1 }, /two places/],
    [{ lessonId: 2, day: 2 }, /outside the week/],
    [{ lessonId: 2, roomId: 99 }, /no longer in the school/],
    [{ lessonId: 2, roomId: LAB_1, partIds: [LAB_2] }, /more real rooms/],
  ])('makes no move if one is %o', async (fault, words) => {
    const { call, placements } = await appWith(start);
    const moves = [move, { ...move, ...fault }];
    await expect(call('lesson/arrange', { label: 'Swap', placements: moves })).rejects.toThrow(
      words,
    );
    expect(await placements()).toEqual(start);
  });
});

test('a locked lesson stays until it is unlocked', async () => {
  const { call, placements } = await appWith({ 1: placeAt(0, 0) });
  await call('lesson/lock', { lessonIds: [1, 2], locked: true });
  await expect(call('lesson/move', { lessonId: 1, day: 1, period: 0 })).rejects.toThrow(/locked/);
  await expect(call('lesson/unplace', { lessonId: 1 })).rejects.toThrow(/locked/);
  await call('lesson/lock', { lessonIds: [1], locked: false });
  await call('lesson/unplace', { lessonId: 1 });
  expect(await placements()).toEqual({});
  await expect(call('lesson/lock', { lessonIds: [1], locked: true })).rejects.toThrow(
    /has to be placed/,
  );
});

test('rules are added, changed and deleted, each in one undo step', async () => {
  const { call, state } = await appWith({});
  const rules = async () => (await state()).school.rules;
  const id = await call('rule/add', { rule: closing(LAB_1) });
  await call('rule/update', { rule: { ...closing(LAB_2), id } });
  await call('rule/delete', { ruleIds: [1, 2] });
  expect(await rules()).toEqual([{ ...closing(LAB_2), id: 3 }]);
  for (let step = 0; step < 3; step++) await call('history/undo', {});
  expect(await rules()).toEqual(storedSchool().rules);
  await call('history/redo', {});
  expect((await rules()).at(-1)).toEqual({ ...closing(LAB_1), id });
});

test('a rule that refers to nothing is refused', async () => {
  const { call, state } = await appWith({});
  await expect(call('rule/add', { rule: closing(9) })).rejects.toThrow(/room that does not exist/);
  await expect(call('rule/update', { rule: closing(9) })).rejects.toThrow(
    /room that does not exist/,
  );
  await expect(call('rule/update', { rule: { ...closing(LAB_1), id: 9 } })).rejects.toThrow(
    /no longer/,
  );
  expect((await state()).history.undo).toBeNull();
});
