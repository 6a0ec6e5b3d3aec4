import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { WINDOW_SHOWN } from '@main/app/window-shown';
import { callApp, ROOT, runCli, startApp, whenEnded } from '../../support/built-app';

let home: string;
beforeEach(() => void (home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'chalkline-open-')))));
afterEach(() => fs.rmSync(home, { recursive: true }));

test('a project that cannot be opened is bad input, and no address is printed', async () => {
  const { code, stdout, stderr } = await runCli(['open', 'gone.chalk', '--browser', '--no-launch']);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain('gone.chalk');
});

describe.skipIf(process.platform === 'win32')('the browser host', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
    'prints only its address, and closes the project on %s',
    async (signal) => {
      const first = await startApp(undefined, { home });
      await callApp(first.url, 'project/example');
      const { path, school } = await callApp(first.url, 'project/get');
      first.process.kill(signal);
      expect(await first.ended).toMatchObject({ code: 0, stdout: `${first.url}\n`, stderr: '' });
      expect(fs.readdirSync(first.projectsFolder)).toHaveLength(1);

      const second = await startApp(path, { home });
      const reopened = await callApp(second.url, 'project/get').finally(second.stop);
      expect(reopened.school).toEqual(school);
    },
  );
});

describe.skipIf(process.platform === 'win32')('chalkline open', () => {
  function writeScript(path: string, body: string) {
    fs.mkdirSync(join(path, '..'), { recursive: true });
    fs.writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }

  /** Runs a copy of the built product, with shell scripts for Electron and for the browser. */
  function openCopy(electronScript: string | null, args: string[] = []) {
    for (const part of ['bin', 'out', 'package.json']) {
      fs.cpSync(join(ROOT, part), join(home, part), { recursive: true });
    }
    const electron = join(home, 'node_modules', 'electron');
    fs.mkdirSync(electron, { recursive: true });
    fs.writeFileSync(join(electron, 'package.json'), '{}');
    if (electronScript !== null) {
      fs.writeFileSync(join(electron, 'path.txt'), 'electron');
      writeScript(join(electron, 'dist', 'electron'), electronScript);
    }
    for (const opener of ['open', 'xdg-open']) {
      writeScript(join(home, 'path', opener), `printf %s "$1" > "${home}/browsed"`);
    }
    const child = spawn(process.execPath, [join(home, 'bin', 'chalkline.cjs'), 'open', ...args], {
      cwd: home,
      env: {
        PATH: join(home, 'path') + delimiter + process.env.PATH,
        NODE_PATH: join(ROOT, 'node_modules'),
        CHALKLINE_PROJECTS: home,
        CHALKLINE_SETTINGS: home,
        ELECTRON_RUN_AS_NODE: '1',
      },
    });
    return { child, ended: whenEnded(child) };
  }

  const written = (name: string) => () => fs.readFileSync(join(home, name), 'utf8');
  const patiently = { timeout: 30_000 };

  test.each([
    [null, [], ['Electron has not been downloaded, so Chalkline opens in your browser instead.']],
    [
      'echo "missing library" >&2; exit 127',
      [],
      ['Electron does not run on this computer, so Chalkline opens in your browser instead.'],
    ],
    ['exit 0', ['--browser'], []],
  ])('opens the browser when Electron is %j, given %j', async (script, args, explanation) => {
    const { child, ended } = openCopy(script, args);
    try {
      await expect.poll(written('browsed'), patiently).toContain('?token=');
      expect((await fetch(written('browsed')())).status).toBe(200);
    } finally {
      child.kill();
    }
    const { code, stderr } = await ended;
    expect(code).toBe(0);
    expect(stderr.trim().split('\n').slice(0, -1)).toEqual(explanation);
  });

  test('gives Electron the file, and ends as it does once a window was shown', async () => {
    const script = `echo "$ELECTRON_RUN_AS_NODE|$1|$2" > given; echo "${WINDOW_SHOWN.line}"; exit 3`;
    const { ended } = openCopy(script, ['my school.chalk']);
    expect(await ended).toMatchObject({ code: 3, stdout: '', stderr: '' });
    expect(written('given')()).toBe(`|${home}|${join(home, 'my school.chalk')}\n`);
  });

  test('a second instance, which shows no window, opens no browser', async () => {
    expect(await openCopy('exit 0').ended).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });

  test('passes a request to stop on to Electron', async () => {
    const { child, ended } = openCopy('echo yes > started; exec sleep 50');
    await expect.poll(written('started'), patiently).toBe('yes\n');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });
});
