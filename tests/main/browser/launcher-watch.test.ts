import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LAUNCHER, whenEnded } from '../../support/built-app';
import { storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';

test.skipIf(process.platform === 'win32')(
  'the browser host closes its project and stops when npx is killed',
  async () => {
    const [cwd, path] = [temporaryFolder(), storeSchool()];
    const bin = join(cwd, 'node_modules', '.bin');
    mkdirSync(bin, { recursive: true });
    writeFileSync(join(cwd, 'package.json'), '{}');
    symlinkSync(LAUNCHER, join(bin, 'chalkline'));
    const npx = spawn('npx', ['--offline', '--no', 'chalkline', 'open', path, '--no-launch'], {
      cwd,
      env: { PATH: process.env.PATH, HOME: cwd, CHALKLINE_SETTINGS: cwd },
      detached: true,
    });
    let hasEnded = false;
    const ended = whenEnded(npx).finally(() => (hasEnded = true));
    onTestFinished(() => void (hasEnded || process.kill(-npx.pid!, 'SIGKILL')));
    const [url] = await Promise.race([
      once(npx.stdout, 'data'),
      ended.then(({ stderr }) => [stderr]),
    ]);
    expect((await fetch(url)).status).toBe(200);

    npx.kill('SIGKILL');
    await ended;
    await expect(fetch(url)).rejects.toThrow();
    expect(readdirSync(dirname(path))).toEqual(['school.chalk']);
  },
);
