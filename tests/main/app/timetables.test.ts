import { describe, expect, test } from 'vitest';
import { readProjectFile } from '@main/store/project-file';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { storeSchool } from '../../support/stored-school';
import { TinySchool } from '../../support/tiny-school';
import { appWithProject } from './running-app';

async function open() {
  const { school, placements } = new TinySchool(2, 2)
    .course('Maths/7A/AB', ['Mon 1'])
    .course('Art/7A/CD', ['Mon 2']);
  const app = await appWithProject(storeSchool(school, placements));
  async function names() {
    const { timetables, currentId } = await app.call('timetable/list', {});
    return timetables.map(({ id, name }) => (id === currentId ? `*${name}` : name));
  }
  return { ...app, names, original: placements };
}

describe('named timetables', () => {
  test('a copy is edited apart from its original, and both are saved', async () => {
    const { call, names, placements, original, path } = await open();
    await call('timetable/add', { name: '  Plan   B ', copyOf: 1 });
    await call('lesson/move', { lessonId: 1, day: 1, period: 1 });
    expect(await names()).toEqual(['Timetable', '*Plan B']);
    expect((await call('timetable/get', { timetableId: 1 })).placements).toEqual(original);

    await call('timetable/switch', { timetableId: 1 });
    expect(await placements()).toEqual(original);
    const saved = readProjectFile(path);
    expect(saved.currentTimetableId).toBe(1);
    expect(saved.timetables.map((one) => one.placements[1]?.day)).toEqual([0, 1]);
  });

  test('each call is one undo step', async () => {
    const { call, names, placements } = await open();
    const seen = async () => [await names(), await placements()];
    const states = [await seen()];
    for (const step of [
      () => call('timetable/add', { name: 'Empty', copyOf: null }),
      () => call('timetable/rename', { timetableId: 2, name: 'EMPTY' }),
      () => call('timetable/switch', { timetableId: 1 }),
      () => call('timetable/delete', { timetableId: 1 }),
    ]) {
      await step();
      states.push(await seen());
    }
    expect(states.at(-1)).toEqual([['*EMPTY'], {}]);
    for (const state of states.toReversed()) {
      expect(await seen()).toEqual(state);
      await call('history/undo', {});
    }
  });

  test('bad names, lost timetables and deleting the only one are refused', async () => {
    const { call, names } = await open();
    const add = (name: string, copyOf: number | null = null) =>
      call('timetable/add', { name, copyOf });
    await expect(add(' ')).rejects.toThrow('needs a name');
    await expect(add('x'.repeat(61))).rejects.toThrow('at most 60 characters');
    await expect(add('timetable')).rejects.toThrow('already a timetable called “Timetable”');
    await expect(add('B', 9)).rejects.toThrow('no longer in the project');
    await expect(call('timetable/delete', { timetableId: 1 })).rejects.toThrow('only timetable');
    expect(await names()).toEqual(['*Timetable']);
  });

  test('while one is generated the others can be read, and none can be changed', async () => {
    const { call, names, original } = await open();
    await call('timetable/add', { name: 'B', copyOf: null });
    await call('generation/start', { ...DEFAULT_GENERATE_OPTIONS, threads: 1, seed: 1 });
    for (const name of ['timetable/switch', 'timetable/delete'] as const)
      await expect(call(name, { timetableId: 1 })).rejects.toThrow('being generated');
    expect(await names()).toEqual(['Timetable', '*B']);
    await call('generation/stop', {});
    expect((await call('timetable/get', { timetableId: 1 })).placements).toEqual(original);
  });
});

describe('offers', () => {
  test('a chain is found without a change, and applies as it comes', async () => {
    const { call, state, placements, original } = await open();
    const { chains } = await call('timetable/makeRoom', { lessonId: 1, day: 0, period: 1 });
    expect(await placements()).toEqual(original);
    await call('lesson/arrange', { label: 'Make room', placements: chains[0].moves });
    expect((await placements())[1]).toMatchObject({ day: 0, period: 1 });
    expect(evaluate(new SchoolIndex((await state()).school), await placements()).valid).toBe(true);
  });

  test('a clash is fixed while it is there, and said to be gone after', async () => {
    const { call, state, placements } = await open();
    await call('lesson/move', { lessonId: 1, day: 0, period: 1 });
    const index = new SchoolIndex((await state()).school);
    const [clash] = evaluate(index, await placements()).brokenMusts;
    expect((await call('timetable/fix', clash)).chains[0].moves).toHaveLength(1);
    await call('history/undo', {});
    expect((await call('timetable/fix', clash)).obstacles[0]).toMatch('no longer');
  });

  test('a locked lesson, a lost one and a slot outside the week are told apart', async () => {
    const { call } = await open();
    const ask = (lessonId: number, day: number) =>
      call('timetable/makeRoom', { lessonId, day, period: 0 });
    await call('lesson/lock', { lessonIds: [1], locked: true });
    expect((await ask(1, 1)).obstacles).toEqual([
      'Maths (7A, AB) is locked. Unlock it to move it.',
    ]);
    await expect(ask(9, 1)).rejects.toThrow('no longer in the timetable');
    await expect(ask(2, 2)).rejects.toThrow('outside the week');
  });
});
