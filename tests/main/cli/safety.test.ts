import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Backups } from '@main/app/safety/backups';
import { ErrorLog } from '@main/app/safety/error-log';
import { readProjectFile } from '@main/store/project-file';
import { runCli } from '../../support/built-app';
import { storedSchool, storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';
import { appWithProject } from '../app/running-app';

/** Runs `script` first in every thread of the command. */
async function runWith(script: string, args: string[]) {
  const home = temporaryFolder();
  fs.writeFileSync(join(home, 'fault.cjs'), script);
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(home, 'fault.cjs'))}` };
  const ended = await runCli(args, { home, env });
  return { ...ended, log: new ErrorLog(join(home, 'settings')).read() };
}

test('a refused project names its last good backup', async () => {
  const { call, path, folder: home, host } = await appWithProject();
  await call('project/close', {});
  fs.truncateSync(path, 10_000);
  const { code, stderr } = await runCli(['export', path, '--out', join(home, 'a.csv')], { home });
  const [backup] = new Backups(host.settingsFolder).of(path);
  expect(code).toBe(2);
  expect(stderr).toMatch(/is damaged.*\nThe last good backup of .*school\.chalk is from/);
  expect(stderr).toContain(`chalkline open "${backup.path}"`);
});

test('--overwrite leaves an open project alone, and backs up a closed one', async () => {
  const { call, path, folder: home, host } = await appWithProject();
  const replace = () => runCli(['export', storeSchool(), '--out', path, '--overwrite'], { home });
  expect(await replace()).toMatchObject({ code: 2, stderr: expect.stringContaining('is open') });
  await call('school/rename', { name: 'Replaced' });
  await call('project/close', {});
  const before = fs.readFileSync(path);
  expect((await replace()).stderr).toContain('Wrote');
  const [backup] = new Backups(host.settingsFolder).of(path);
  expect([backup.reason, fs.readFileSync(backup.path).equals(before)]).toEqual(['replaced', true]);
});

describe.skipIf(process.platform === 'win32')('--out with --overwrite, through a link', () => {
  function office() {
    const [folder, input, other] = [temporaryFolder(), storeSchool(), storeSchool()];
    fs.mkdirSync(join(folder, 'pages'));
    const run = (out: string, ...flags: string[]) =>
      runCli(['export', input, '--out', `${folder}/${out}`, '--overwrite', ...flags]);
    return { folder, input, other, run };
  }

  test.each([
    ['input', 'week.chalk', 'week.chalk', [], 'also an input'],
    ['other', 'week.csv', 'week.csv', [], 'a link to the project'],
    ['input', 'pages/7A.html', 'pages.html', ['--each'], 'holds an input'],
    ['other', 'pages/7A.html', 'pages.html', ['--each'], 'a link to the project'],
  ] as const)('spares the %s project behind %s', async (which, link, out, flags, words) => {
    const { folder, run, [which]: project } = office();
    const before = fs.readFileSync(project);
    fs.symlinkSync(project, join(folder, link));
    const { code, stderr } = await run(out, ...flags);
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(fs.readFileSync(project).equals(before)).toBe(true);
  });

  test('writes where the system takes `link/..` to be, and not onto a namesake', async () => {
    const { folder, run } = office();
    fs.mkdirSync(join(folder, 'pages', 'inner'));
    fs.symlinkSync(join(folder, 'pages', 'inner'), join(folder, 'link'));
    const [namesake, meant] = [join(folder, 'a.chalk'), join(folder, 'pages', 'a.chalk')];
    for (const path of [namesake, meant]) fs.writeFileSync(path, 'old');
    await run('link/../a.chalk');
    expect(fs.readFileSync(namesake, 'utf8')).toBe('old');
    expect(readProjectFile(meant).school).toEqual(storedSchool());
  });
});

test('a real thread that dies in its island is logged, and the timetable is still made', async () => {
  const script = `
    const { on } = MessagePort.prototype;
    MessagePort.prototype.on = function (name, listener) {
      return on.call(this, name, (message) =>
        message?.task?.input?.island === 0 ? process.exit(7) : listener(message));
    };`;
  const flags = '--method refine --until feasible --threads 2 --json'.split(' ');
  const { code, stdout, log } = await runWith(script, ['solve', storeSchool(), ...flags]);
  expect([code, JSON.parse(stdout).valid]).toEqual([0, true]);
  expect(log).toMatch(/Z worker\n.*code: 7/);
});

test('an error that nothing catches is logged', async () => {
  const script = `setImmediate(() => Promise.reject(new Error('out of the blue')));`;
  const { code, log } = await runWith(script, ['open', '--no-launch']);
  expect([code, log]).toEqual([1, expect.stringMatching(/main process\n.*out of the blue/)]);
});
