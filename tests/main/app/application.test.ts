import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { readProjectFile } from '@main/store/project-file';
import { placeAt } from '@shared/model/timetable';
import { storedSchool, storeSchool } from '../../support/stored-school';
import { appWithProject, runningApp } from './running-app';

const COURSES = 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,2\nMaths,7B,?,2\n';

const importing = (name: string, text: string) => ({
  files: [{ name, base64: Buffer.from(text).toString('base64') }],
  days: 2,
  periods: 3,
});

test.each([
  ['no/such', {}, /no such call/],
  ['constructor', {}, /no such call/],
  [7, {}, /no such call/],
  ['lesson/move', { lessonId: 1, day: -1, period: 0 }, /lesson\/move > day/],
  ['project/open', undefined, /project\/open/],
  ['history/undo', {}, /No project is open/],
])('answers the bad call %s with a problem', async (name, argument, words) => {
  expect(await runningApp().application.call(name, argument)).toEqual({
    ok: false,
    problems: [expect.stringMatching(words)],
  });
});

describe('importing', () => {
  test('makes a project with a new name each time, and fills in teachers', async () => {
    const { call, state, host } = runningApp();
    await call('project/import', importing('Autumn.csv', COURSES));
    await call('project/import', importing('Autumn.csv', COURSES));
    const { school, path } = await state();
    await call('project/close', {});
    const names = readdirSync(host.projectsFolder).sort();
    expect(names).toEqual([expect.stringMatching(/ 2\.chalk$/), expect.stringMatching(/\.chalk$/)]);
    expect(basename(path)).toBe(names[0]);
    expect(school.courses[1]).toMatchObject({
      autoTeacher: 'chosen',
      teacherIds: [school.teachers[0].id],
    });
  });

  test('of bad input makes no file and leaves the open project open', async () => {
    const { call, state, host, path } = await appWithProject();
    await expect(
      call('project/import', importing('a.csv', COURSES.replace(',2', ',many'))),
    ).rejects.toThrow(/a\.csv/);
    await expect(call('project/import', importing('a.chalk', ''))).rejects.toThrow(
      /Open it instead/,
    );
    expect(existsSync(host.projectsFolder)).toBe(false);
    expect((await state()).path).toBe(path);
  });

  test('the example opens', async () => {
    const { call, state, events } = runningApp();
    await call('project/example', {});
    expect(events).toEqual([{ name: 'project/opened', project: await state() }]);
    expect(readProjectFile((await state()).path).school).toEqual((await state()).school);
  });
});

describe('opening', () => {
  test('a missing file is refused, and the open project stays', async () => {
    const { call, state, folder, path } = await appWithProject();
    await expect(call('project/open', { path: join(folder, 'gone.chalk') })).rejects.toThrow(
      /no such file/,
    );
    expect((await state()).path).toBe(path);
  });

  test('recent projects come newest first, once each, while they exist', async () => {
    const { call, host } = runningApp();
    const [a, b, c] = [storeSchool(), storeSchool(), storeSchool()];
    for (const path of [a, b, c, a]) await call('project/open', { path });
    rmSync(c);
    expect((await runningApp(host).call('host/info', {})).recentProjects).toEqual([a, b]);
  });

  test('undo works after closing and opening again', async () => {
    const { call, state, placements, path } = await appWithProject();
    await call('lesson/move', { lessonId: 1, day: 0, period: 1 });
    await call('project/close', {});
    expect(await state()).toBeNull();
    await call('project/open', { path });
    expect((await state()).history.undo).toBe('Place Maths (7A, AB)');
    await call('history/undo', {});
    expect(await placements()).toEqual({});
  });
});

describe('saving', () => {
  test('a copy holds the project and its history, and never replaces the original', async () => {
    const { call, state, folder, path } = await appWithProject();
    await call('lesson/move', { lessonId: 1, day: 0, period: 1 });
    const before = await state();
    await expect(call('project/saveCopy', { path })).rejects.toThrow(/open project/);
    await expect(call('export/save', { path, by: 'group' })).rejects.toThrow(/open project/);
    await call('project/saveCopy', { path: join(folder, 'copy') });
    await expect(call('project/saveCopy', { path: join(folder, 'copy') })).rejects.toThrow(
      /already exists/,
    );
    await call('project/open', { path: join(folder, 'copy.chalk') });
    expect(await state()).toEqual({ ...before, path: join(folder, 'copy.chalk') });
  });

  test('the template is a workbook', async () => {
    const { call, folder } = runningApp();
    await call('template/save', { path: join(folder, 'template.xlsx') });
    expect(readFileSync(join(folder, 'template.xlsx'), 'latin1')).toMatch(/^PK/);
  });

  test('an export takes its format from the extension, and leaves nothing when it fails', async () => {
    const { call, path } = await appWithProject(storeSchool(storedSchool(), { 1: placeAt(1, 2) }));
    const save = (name: string) =>
      call('export/save', { path: join(dirname(path), name), by: 'group' });
    mkdirSync(join(dirname(path), 'folder.csv'));
    await save('week.CSV');
    await expect(save('week.doc')).rejects.toThrow(/The formats are .*\.csv/);
    await expect(save('folder.csv')).rejects.toThrow(/Cannot write/);
    expect(readFileSync(join(dirname(path), 'week.CSV'), 'utf8')).toContain('Tue,3,1,Maths,7A,AB,');
    await call('project/close', {});
    expect(readdirSync(dirname(path)).sort()).toEqual(['folder.csv', 'school.chalk', 'week.CSV']);
  });
});

describe('the host', () => {
  test('prints the pages of the preview, and opens its dialog beside the project', async () => {
    const [print, chooseFile] = [vi.fn(async () => {}), vi.fn(async () => null)];
    const { call } = runningApp({ print, chooseFile });
    const path = storeSchool();
    await call('project/open', { path });
    await call('print/send', { by: 'teacher' });
    expect(print).toHaveBeenCalledWith(
      await call('print/html', { by: 'teacher' }),
      await call('print/options', {}),
    );
    await call('dialog/choose', { purpose: 'save', kind: 'csv', name: 'a.csv' });
    expect(chooseFile).toHaveBeenCalledWith(expect.objectContaining({ folder: dirname(path) }));
  });

  test('a folder lists its folders, then its files of the kind asked for', async () => {
    const { call, host } = runningApp();
    mkdirSync(join(host.projectsFolder, 'old'), { recursive: true });
    for (const name of ['a 10.chalk', 'a 2.chalk', 'b.csv', '.hidden.chalk'])
      writeFileSync(join(host.projectsFolder, name), '');
    const { entries, parent } = await call('folder/list', { path: null, kind: 'chalk' });
    expect(entries.map(({ name }) => name)).toEqual(['old', 'a 2.chalk', 'a 10.chalk']);
    expect(parent).toBe(dirname(host.projectsFolder));
  });
});
