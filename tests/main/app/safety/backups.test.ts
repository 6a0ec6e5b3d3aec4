import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Backups } from '@main/app/safety/backups';
import { worthKeeping } from '@main/app/safety/thinning';
import { MIGRATIONS } from '@main/store/migrations';
import { readProjectFile } from '@main/store/project-file';
import type { Backup } from '@shared/calls/safety';
import { placeAt } from '@shared/model/timetable';
import { storedSchool, storeSchool } from '../../../support/stored-school';
import { temporaryFolder } from '../../../support/temporary-folder';
import { appWithProject, runningApp } from '../running-app';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

async function office() {
  const app = await appWithProject();
  return {
    ...app,
    move: (period: number) => app.call('lesson/move', { lessonId: 1, day: 0, period }),
    list: async () => (await app.call('backup/list', { projectPath: app.path })).backups,
  };
}

describe('backups are made', () => {
  test('on opening, five minutes after a change and on closing, but never twice the same', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { call, move, list, path, host } = await office();
    vi.advanceTimersByTime(60 * MINUTE);
    expect(new Backups(host.settingsFolder).of(path)).toHaveLength(1);
    await move(1);
    await move(2);
    expect(await list()).toHaveLength(1);
    vi.advanceTimersByTime(5 * MINUTE);
    await move(3);
    await call('project/close', {});
    await call('project/open', { path });
    const periods = (await list()).map(
      (backup) => readProjectFile(backup.path).timetables[0].placements[1]?.period,
    );
    expect(periods).toEqual([3, 2, undefined]);
    expect((await list())[0].outline).toEqual({
      courses: 4,
      placed: 1,
      lastChange: expect.stringContaining('Maths'),
    });
  });

  test('of a project that a copy replaces', async () => {
    const { call } = await office();
    const path = storeSchool(storedSchool(), { 1: placeAt(1, 1) });
    await call('project/saveCopy', { path });
    expect((await call('backup/list', { projectPath: path })).backups).toMatchObject([
      { reason: 'replaced', outline: { placed: 1 } },
    ]);
  });

  test('of such a project whole, though a crash had cut its last change short', async () => {
    const { call } = await office();
    const [source, path] = [storeSchool(), join(temporaryFolder(), 'crashed.chalk')];
    // With so small a cache, the unfinished change reaches the file.
    const database = new Database(source).exec(`PRAGMA cache_size = 1; BEGIN;
      DELETE FROM courses; UPDATE rules SET data = hex(zeroblob(100000))`);
    for (const ending of ['', '-journal']) fs.copyFileSync(source + ending, path + ending);
    database.close();
    await call('project/saveCopy', { path });
    const [backup] = (await call('backup/list', { projectPath: path })).backups;
    expect(readProjectFile(backup.path).school).toEqual(storedSchool());
    expect(fs.readdirSync(dirname(path))).toEqual(['crashed.chalk']);
  });

  test('or else the user is told once, and the work goes on', async () => {
    const { call, host, events, placements } = runningApp();
    fs.mkdirSync(host.settingsFolder);
    fs.writeFileSync(join(host.settingsFolder, 'backups'), '');
    await call('project/open', { path: storeSchool() });
    await call('lesson/move', { lessonId: 1, day: 0, period: 1 });
    expect(await placements()).toEqual({ 1: placeAt(0, 1) });
    await call('project/close', {});
    expect(events.filter(({ name }) => name === 'app/failed')).toMatchObject([
      { problems: ['No backup could be made.', expect.stringContaining('backups')] },
    ]);
  });
});

describe('a migration', () => {
  function inLaterRelease() {
    const path = storeSchool();
    MIGRATIONS.push((database) => database.exec('DELETE FROM rules'));
    onTestFinished(() => void (MIGRATIONS.length = released));
    return { path, bytes: fs.readFileSync(path) };
  }
  const released = MIGRATIONS.length;

  test('has a backup before it, which the earlier release is then offered', async () => {
    const { path, bytes } = inLaterRelease();
    const { call, state, application } = await appWithProject(path);
    expect((await state()).school.rules).toEqual([]);
    await call('project/close', {});
    MIGRATIONS.length = released;
    const outcome = await application.call('project/open', { path });
    expect(outcome).toMatchObject({
      problems: [expect.stringContaining('newer version')],
      backup: { reason: 'migration' },
    });
    expect(fs.readFileSync(outcome.backup.path).equals(bytes)).toBe(true);
  });

  test('does not run without its backup', async () => {
    const { path, bytes } = inLaterRelease();
    const { call } = runningApp({ settingsFolder: storeSchool() });
    await expect(call('project/open', { path })).rejects.toThrow(/backup that must come before/);
    expect(fs.readFileSync(path).equals(bytes)).toBe(true);
  });
});

describe('backups are thinned', () => {
  test('to a few dozen, spread over months, whatever the amount of work', () => {
    let kept: Backup[] = [{ path: '', projectPath: '', madeAt: 0, reason: 'migration' }];
    for (let day = 1; day <= 200; day++) {
      for (let step = 0; step < 48; step++) {
        const madeAt = day * DAY + step * 10 * MINUTE;
        kept = worthKeeping([{ ...kept[0], madeAt, reason: 'routine' }, ...kept]);
      }
    }
    const ages = kept.map(({ madeAt }) => kept[0].madeAt - madeAt);
    expect(kept.length).toBeLessThanOrEqual(26);
    const bounds = [
      0,
      30 * MINUTE,
      120 * MINUTE,
      DAY,
      3 * DAY,
      7 * DAY,
      30 * DAY,
      90 * DAY,
      180 * DAY,
    ];
    for (const [at, most] of bounds.slice(1).entries())
      expect(
        ages.some((age) => age > bounds[at] && age <= most),
        `${most}`,
      ).toBe(true);
    expect(kept.at(-1)?.reason).toBe('migration');
  });

  test('on disk, and to a total size that spares the last of each project', () => {
    const backups = new Backups(temporaryFolder(), 1000);
    const add = (path: string, size: number, fill: number) =>
      backups.add(path, Buffer.alloc(size, fill), 'routine');
    add('/old/a.chalk', 300, 0);
    for (let count = 0; count < 12; count++) add('/b.chalk', 10, count);
    expect(backups.of('/b.chalk').length).toBeLessThanOrEqual(7);
    for (let count = 0; count < 4; count++) add('/b.chalk', 300, count);
    const firstBytes = (path: string) =>
      backups.of(path).map((each) => fs.readFileSync(each.path)[0]);
    expect([firstBytes('/old/a.chalk'), firstBytes('/b.chalk')]).toEqual([[0], [3, 2]]);
  });
});

describe('restoring', () => {
  test('is one undo step, with a backup of what it replaced', async () => {
    const { call, move, list, state, placements } = await office();
    const [first] = await list();
    await move(1);
    await call('timetable/add', { name: 'Spring', copyOf: 1 });
    await call('school/delete', { grid: 'Teachers', ids: [2] });
    const { school, timetable } = await state();
    await call('backup/restore', { path: first.path });
    expect([(await state()).school, await placements()]).toEqual([storedSchool(), {}]);
    expect((await list())[0]).toMatchObject({ reason: 'restore', outline: { placed: 1 } });
    await call('history/undo', {});
    expect(await state()).toMatchObject({ school, timetable });
  });

  test("refuses a damaged backup, and another project's", async () => {
    const { call, list, move, placements } = await office();
    await move(1);
    const [{ path }] = await list();
    fs.truncateSync(path, 5000);
    expect((await list())[0].outline).toBeNull();
    await expect(call('backup/restore', { path })).rejects.toThrow(/damaged/);
    await expect(call('backup/restore', { path: storeSchool() })).rejects.toThrow(/not among/);
    expect(await placements()).toEqual({ 1: placeAt(0, 1) });
  });
});

describe('the last good backup is offered', () => {
  async function closedAfterWork() {
    const app = await office();
    await app.move(1);
    await app.call('project/close', {});
    const offered = async (path = app.path) =>
      (await app.application.call('project/open', { path })).backup;
    return { ...app, offered };
  }

  test.each<[string, (path: string) => unknown]>([
    ['is damaged', (path) => fs.truncateSync(path, 10_000)],
    [
      "is another program's",
      (path) => new Database(path).exec('PRAGMA application_id = 7').close(),
    ],
    ['has gone with its folder', (path) => fs.rmSync(dirname(path), { recursive: true })],
  ])('when the file %s, and opens as a copy', async (_what, spoil) => {
    const { call, state, offered, path, host } = await closedAfterWork();
    spoil(path);
    const contents = (...paths: string[]) =>
      paths.map((each) => fs.existsSync(each) && fs.readFileSync(each, 'latin1'));
    const backup = await offered();
    const before = contents(path, backup.path);
    await call('project/open', { path: backup.path });
    expect(await state()).toMatchObject({
      path: join(host.projectsFolder, 'school restored.chalk'),
      timetable: { placements: { 1: placeAt(0, 1) } },
    });
    await call('history/undo', {});
    expect(contents(path, backup.path)).toEqual(before);
  });

  test('passing over one that is damaged itself', async () => {
    const { offered, list, path } = await closedAfterWork();
    const [newest, older] = await list();
    for (const each of [path, newest.path]) fs.truncateSync(each, 10_000);
    expect((await offered()).path).toBe(older.path);
  });

  test("for a stick that has a new drive letter, but not for another project's namesake", async () => {
    const { offered, path } = await closedAfterWork();
    const elsewhere = join(temporaryFolder(), 'school.chalk');
    fs.writeFileSync(elsewhere, 'spoilt');
    expect(await offered(elsewhere)).toBeUndefined();
    fs.rmSync(path);
    expect(await offered(elsewhere)).toMatchObject({ projectPath: path });
  });
});
