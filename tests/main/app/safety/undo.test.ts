import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Random } from '@main/solver/random';
import { readProjectFile } from '@main/store/project-file';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { placeAt } from '@shared/model/timetable';
import { range } from '@shared/rules/rule-kind';
import { editsOf, importOfCourses, type Command } from '../../../support/any-command';
import { storedSchool, storeSchool } from '../../../support/stored-school';
import { appWithProject } from '../running-app';

const KINDS = 21;
const GENERATING = { ...DEFAULT_GENERATE_OPTIONS, threads: 1, seed: 1, moves: 200 };
const PLACED = { 1: placeAt(0, 0), 2: placeAt(1, 0), 3: placeAt(0, 1, 1), 4: placeAt(1, 1, 2) };

test('any run of commands undoes to the first state and redoes to the last, across reopening', async () => {
  const [tried, effective] = [new Set<string>(), new Set<string>()];
  const run = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
    const random = new Random(seed);
    const { application, call, state, path } = await appWithProject(
      storeSchool(storedSchool(), PLACED),
    );
    const [firstBackup] = (await call('backup/list', { projectPath: null })).backups;
    const reopen = async () => {
      await call('project/close', {});
      await call('project/open', { path });
    };
    /** What the file holds, which must be what the window is shown. */
    const saved = async () => {
      const project = readProjectFile(path);
      const { school, timetable } = await state();
      expect(school).toEqual(project.school);
      expect(project.timetables).toContainEqual(timetable);
      expect(timetable.id).toBe(project.currentTimetableId);
      return project;
    };

    const states = [await saved()];
    // Every kind comes once, so that a few runs cover them all.
    for (const count of random.shuffle(range(0, KINDS))) {
      const importing = { ...importOfCourses(count, 2), replace: true, keepMissing: seed % 4 > 0 };
      const commands: Command[] = [
        ...editsOf((await state()).school, await call('timetable/list', {}), random),
        { name: 'project/import', argument: importing },
        { name: 'generation/start', argument: GENERATING },
        { name: 'backup/restore', argument: { path: firstBackup.path } },
        { name: 'history/undo', argument: {} },
      ];
      expect(commands).toHaveLength(KINDS);
      const { name, argument } = commands[count];
      await application.call(name, argument);
      await vi.waitUntil(async () => !(await state()).generating, { timeout: 30_000, interval: 2 });
      if (random.below(10) === 0) await reopen();
      const now = await saved();
      tried.add(name);
      if (isDeepStrictEqual(now, states.at(-1))) continue;
      effective.add(name);
      if (name === 'history/undo') expect(now).toEqual(states.at(-2));
      if (name === 'history/undo') states.pop();
      else states.push(now);
    }

    await reopen();
    for (const earlier of states.toReversed().slice(1)) {
      await call('history/undo', {});
      expect(await saved()).toEqual(earlier);
    }
    expect((await state()).history.undo).toBeNull();
    await reopen();
    for (const later of states.slice(1)) {
      await call('history/redo', {});
      expect(await saved()).toEqual(later);
    }
    expect((await call('log/read', {})).text).toBe('');
  });
  await fc.assert(run, { seed: 1, numRuns: 5, endOnFailure: true });
  expect(effective).toEqual(tried);
});
