import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { callApp, ROOT, runCli, startApp, whenEnded } from '../support/built-app';

const HAND_OVER = `require(${JSON.stringify(join(ROOT, 'bin', 'hand-over.cjs'))})`;
const WAIT = `console.log('ready'); const waiting = setTimeout(() => {}, 50_000);`;
const onSignal = (signal: string) => `process.on('${signal}', () => {
  console.log('heard'); clearTimeout(waiting); setTimeout(() => (process.exitCode = 5), 200);
});`;

function handOverTo(program: string) {
  const args = JSON.stringify(['-e', `${HAND_OVER}.stopWithLauncher(); ${program}`]);
  const launcher = spawn(
    process.execPath,
    ['-e', `${HAND_OVER}.handOver(process.execPath, ${args})`],
    {
      detached: true,
    },
  );
  return { launcher, ended: whenEnded(launcher), ready: once(launcher.stdout, 'data') };
}

test('the hand-over passes on the output and the exit code', async () => {
  const { ended } = handOverTo(`console.log('out'); console.error('err'); process.exitCode = 2`);
  expect(await ended).toMatchObject({ code: 2, stdout: 'out\n', stderr: 'err\n' });
});

describe.skipIf(process.platform === 'win32')('after the hand-over', () => {
  test('Ctrl+C, which a terminal sends to the whole group, is heard once', async () => {
    const { launcher, ended, ready } = handOverTo(onSignal('SIGINT') + WAIT);
    await ready;
    process.kill(-launcher.pid!, 'SIGINT');
    expect(await ended).toMatchObject({ code: 5, stdout: 'ready\nheard\n' });
  });

  test('a signal that ends the program ends the launcher the same way', async () => {
    const { launcher, ended, ready } = handOverTo(WAIT);
    await ready;
    launcher.kill('SIGTERM');
    expect((await ended).signal).toBe('SIGTERM');
  });

  test("the launcher's death asks the program to stop", async () => {
    const { launcher, ended, ready } = handOverTo(onSignal('SIGTERM') + WAIT);
    await ready;
    launcher.kill('SIGKILL');
    expect((await ended).stdout).toBe('ready\nheard\n');
  });
});

const olderNode = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((node) => /^v2[0-3]\./.test(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout));

describe.skipIf(!olderNode)('started by an older Node on the PATH', () => {
  test('bad usage still exits with 2', async () => {
    expect((await runCli(['solve'], { node: olderNode })).code).toBe(2);
  });

  test('SQLite works, and the browser host ends when the launcher is killed', async () => {
    const app = await startApp(undefined, { node: olderNode });
    try {
      await callApp(app.url, 'project/example');
      expect((await callApp(app.url, 'project/get')).path).toMatch(/\.chalk$/);
    } finally {
      app.process.kill('SIGKILL');
    }
    expect((await app.ended).stderr).toBe('');
    await expect(fetch(app.url)).rejects.toThrow();
  });
});
