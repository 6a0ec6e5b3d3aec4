import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readProjectFile } from '@main/store/project-file';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { placeAt } from '@shared/model/timetable';
import { canMountDisks, smallDisk } from '../../../support/small-disk';
import { storedSchool, storeSchool } from '../../../support/stored-school';
import { appWithProject, runningApp } from '../running-app';

type App = ReturnType<typeof runningApp>;

const move = ({ call }: App, period: number) =>
  call('lesson/move', { lessonId: 1, day: 0, period });
const savedIn = (path: string) => readProjectFile(path).timetables[0].placements;
const faultOf = async ({ state }: App) => (await state()).fault;

function withFakeTimers() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
}

function onSmallDisk() {
  const disk = smallDisk();
  const path = join(disk.folder, 'school.chalk');
  fs.copyFileSync(storeSchool(), path);
  return { ...disk, path };
}

/** The change is refused whole, the window is told why, and one call leads to a copy that works. */
async function expectWayOn(app: App, cause: string, words: RegExp) {
  const before = await app.state();
  await expect(move(app, 3)).rejects.toThrow(words);
  const fault = { cause, message: expect.stringMatching(words), hasUnsaved: false };
  expect(await app.state()).toEqual({ ...before, fault });

  const path = await app.call('project/carryOn', { path: null });
  expect(path).toBe(join(app.host.projectsFolder, 'school copy.chalk'));
  const { school, timetable, generateOptions } = before;
  expect(await app.state()).toMatchObject({
    path,
    school,
    timetable,
    generateOptions,
    fault: null,
  });
  await move(app, 3);
  expect(savedIn(path)[1]?.period).toBe(3);
}

describe.skipIf(!canMountDisks)('on a real small disk', () => {
  test('a full disk leaves the file whole, and the copy has the history', async () => {
    const disk = onSmallDisk();
    const app = await appWithProject(disk.path);
    await move(app, 1);
    disk.fill();
    await expectWayOn(app, 'full', /school\.chalk could not be saved: the disk is full/);
    expect(savedIn(disk.path)).toEqual({ 1: placeAt(0, 1) });
    await app.call('history/undo', {});
    await app.call('history/undo', {});
    expect(await app.placements()).toEqual({});
  });

  test('a project opens on a full disk, and saves again once there is room', async () => {
    const disk = onSmallDisk();
    disk.fill();
    const app = await appWithProject(disk.path);
    expect(await faultOf(app)).toMatchObject({ cause: 'full' });
    await expect(app.call('project/carryOn', { path: join(disk.folder, 'b') })).rejects.toThrow(
      /b\.chalk: the disk is full/,
    );
    disk.makeRoom();
    await move(app, 1);
    expect(await faultOf(app)).toBeNull();
    await app.call('project/close', {});
    expect(fs.readdirSync(disk.folder)).toEqual(['school.chalk']);
  });

  test('a read-only disk', async () => {
    const disk = onSmallDisk();
    disk.makeReadOnly();
    const app = await appWithProject(disk.path);
    expect(await faultOf(app)).toMatchObject({ cause: 'readOnly' });
    await expectWayOn(app, 'readOnly', /read-only/);
  });

  test('a stick that is pulled out', async () => {
    const disk = onSmallDisk();
    const app = await appWithProject(disk.path);
    await move(app, 1);
    disk.pullOut();
    await expectWayOn(app, 'gone', /drive is not connected/);
  });
});

test.skipIf(process.platform === 'win32').each([
  ['file', 0o444, 0o777],
  ['folder', 0o666, 0o555],
])('a read-only %s', async (_what, fileMode, folderMode) => {
  const [app, path] = [runningApp(), storeSchool()];
  fs.chmodSync(app.folder, 0o777);
  fs.chmodSync(path, fileMode);
  fs.chmodSync(dirname(path), folderMode);
  // Permissions do not bind root.
  const user = process.geteuid!();
  if (user === 0) process.seteuid!(65534);
  try {
    await app.call('project/open', { path });
    expect(await faultOf(app)).toMatchObject({ cause: 'readOnly' });
    await expectWayOn(app, 'readOnly', /could not be saved: the file or its folder is read-only/);
    await expect(app.call('project/saveCopy', { path })).rejects.toThrow(/do not have permission/);
    expect(savedIn(path)).toEqual({});
  } finally {
    process.seteuid!(user);
    fs.chmodSync(dirname(path), 0o700);
  }
});

describe.skipIf(process.platform === 'win32')('a file that goes while it is open', () => {
  test('with its folder: the copy has the work and the settings', async () => {
    const app = await appWithProject();
    const options = { ...(await app.call('print/options', {})), paper: 'A3' as const };
    await app.call('print/setOptions', options);
    await move(app, 1);
    fs.rmSync(dirname(app.path), { recursive: true });
    await expectWayOn(app, 'gone', /moved or deleted/);
    expect(await app.call('print/options', {})).toEqual(options);
  });

  test('is noticed and backed up before the next change, and so is its return', async () => {
    withFakeTimers();
    const app = await appWithProject();
    await move(app, 1);
    fs.renameSync(app.path, `${app.path}.away`);
    vi.advanceTimersByTime(5000);
    expect(app.events.at(-1)).toMatchObject({ changes: { fault: { cause: 'gone' } } });
    const { backups } = await app.call('backup/list', { projectPath: null });
    expect(savedIn(backups[0].path)).toEqual({ 1: placeAt(0, 1) });
    fs.renameSync(`${app.path}.away`, app.path);
    vi.advanceTimersByTime(5000);
    expect(await faultOf(app)).toBeNull();
  });

  test('and is replaced, as by a syncing program, is not written to', async () => {
    const app = await appWithProject();
    await move(app, 1);
    fs.renameSync(storeSchool(storedSchool(), { 2: placeAt(1, 1) }), app.path);
    await expectWayOn(app, 'changed', /on another computer/);
    expect(savedIn(app.path)).toEqual({ 2: placeAt(1, 1) });
  });
});

test('a file that is copied over is not written to, though both had as many changes', async () => {
  const [app, home] = [await appWithProject(), await appWithProject()];
  await move(app, 1);
  await home.call('lesson/move', { lessonId: 2, day: 1, period: 1 });
  fs.writeFileSync(app.path, fs.readFileSync(home.path));
  fs.utimesSync(app.path, 1000, 1000);
  await expectWayOn(app, 'changed', /has been changed/);
  expect(savedIn(app.path)).toEqual({ 2: placeAt(1, 1) });
});

test('a file whose date alone has changed goes on saving', async () => {
  const app = await appWithProject();
  await move(app, 1);
  fs.utimesSync(app.path, 1000, 1000);
  await move(app, 2);
  expect(savedIn(app.path)).toEqual({ 1: placeAt(0, 2) });
});

test("after another program's change, the copy is of what the window shows", async () => {
  const app = await appWithProject();
  await move(app, 1);
  new Database(app.path).exec('DELETE FROM placements').close();
  await expectWayOn(app, 'changed', /has been changed/);
  expect(savedIn(app.path)).toEqual({});
});

describe.skipIf(process.platform === 'win32')('a generated timetable that cannot be saved', () => {
  async function generateWhileAway() {
    const app = await appWithProject();
    const options = {
      ...DEFAULT_GENERATE_OPTIONS,
      threads: 1,
      seed: 1,
      until: 'feasible' as const,
    };
    await app.call('generation/start', options);
    fs.renameSync(app.path, `${app.path}.away`);
    await vi.waitUntil(() => app.events.at(-1)?.name === 'generation/finished', 30_000);
    expect(await faultOf(app)).toMatchObject({ cause: 'gone', hasUnsaved: true });
    expect(await app.placements()).toEqual({});
    return app;
  }

  test('is in the copy, as a step that can be undone', async () => {
    const app = await generateWhileAway();
    const path = await app.call('project/carryOn', { path: join(app.folder, 'rescued') });
    expect(Object.keys(savedIn(path))).toHaveLength(5);
    expect(await app.state()).toMatchObject({ fault: null, history: { undo: 'Generate' } });
  });

  test('is saved when the file is back', async () => {
    const app = await generateWhileAway();
    await expect(app.call('project/reopen', { takeOver: false })).rejects.toThrow(/no such file/);
    fs.renameSync(`${app.path}.away`, app.path);
    await app.call('project/reopen', { takeOver: false });
    expect(Object.keys(savedIn(app.path))).toHaveLength(5);
    expect(app.events).toContainEqual(
      expect.objectContaining({ outcome: expect.objectContaining({ ok: true }) }),
    );
  });

  test('is in a backup if the user just quits', async () => {
    const app = await generateWhileAway();
    await app.application.close();
    const { backups } = await app.call('backup/list', { projectPath: app.path });
    expect(backups[0]).toMatchObject({ reason: 'unsaved', outline: { placed: 5 } });
  });
});

describe('a project that is open elsewhere', () => {
  function lockedBy(holder: object | string, secondsAgo = 0) {
    const path = storeSchool();
    const all = { token: 'other', user: 'jo', computer: 'OFFICE-2', pid: process.pid };
    const text = typeof holder === 'string' ? holder : JSON.stringify({ ...all, ...holder });
    fs.writeFileSync(`${path}-lock`, text);
    const then = new Date(Date.now() - secondsAgo * 1000);
    fs.utimesSync(`${path}-lock`, then, then);
    return path;
  }

  test('can be looked at and copied, and names who has it', async () => {
    const app = await appWithProject(lockedBy({}));
    await expectWayOn(app, 'elsewhere', /is open on the computer OFFICE-2 \(jo\)/);
    expect(fs.readFileSync(`${app.path}-lock`, 'utf8')).toContain('OFFICE-2');
  });

  test('can be printed on other paper, which its file does not remember', async () => {
    const app = await appWithProject(lockedBy({}));
    const [bytes, pages] = [fs.readFileSync(app.path), await app.call('print/html', {})];
    const options = { ...(await app.call('print/options', {})), paper: 'A3' as const };
    await app.call('print/setOptions', options);
    expect(await app.call('print/options', {})).toEqual(options);
    expect(await app.call('print/html', {})).not.toBe(pages);
    expect(fs.readFileSync(app.path).equals(bytes)).toBe(true);
  });

  test('can be taken over, which stops the other window and loses none of its work', async () => {
    const first = await appWithProject();
    const second = await appWithProject(first.path);
    expect((await faultOf(second))?.message).toMatch(/another window on this computer/);
    await move(first, 1);
    await second.call('project/reopen', { takeOver: true });
    expect(await second.placements()).toEqual({ 1: placeAt(0, 1) });
    await move(second, 2);
    await expectWayOn(first, 'elsewhere', /another window/);
    expect(savedIn(first.path)).toEqual({ 1: placeAt(0, 2) });
  });

  test('stays held through a long pause, and is free as soon as the other closes it', async () => {
    withFakeTimers();
    const first = await appWithProject();
    const second = await appWithProject(first.path);
    vi.advanceTimersByTime(10 * 60_000);
    expect([await faultOf(first), (await faultOf(second))?.cause]).toEqual([null, 'elsewhere']);
    await first.call('project/close', {});
    vi.advanceTimersByTime(5000);
    expect(await faultOf(second)).toBeNull();
  });

  test('is not replaced by a copy of another', async () => {
    const [first, second] = [await appWithProject(), await appWithProject()];
    await expect(second.call('project/saveCopy', { path: first.path })).rejects.toThrow(
      /that project is open/,
    );
  });

  test.each([
    ['a process that has ended', { computer: hostname(), pid: 2 ** 30 }, 0],
    ['a process whose number another has now', { computer: hostname() }, 600],
    ['a computer that lost its power', {}, 600],
    ['a computer whose clock is far ahead', {}, -86_400],
    ['a write that was cut short', '{"tok', 0],
  ])('is not: the lock of %s is passed over, and one file is left', async (_what, holder, age) => {
    const app = await appWithProject(lockedBy(holder, age));
    fs.writeFileSync(`${app.path}-journal`, Buffer.alloc(512));
    await app.call('project/open', { path: app.path });
    expect(await faultOf(app)).toBeNull();
    await app.call('project/close', {});
    expect(fs.readdirSync(dirname(app.path))).toEqual([basename(app.path)]);
  });
});
