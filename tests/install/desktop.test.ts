import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/built-app';
import { temporaryFolder } from '../support/temporary-folder';
import { expectToSolveAndOpen, newOffice } from './office';

/** Packs round an empty file in Electron's place. electron-builder checks its schema first. */
async function packedApp({ run }: ReturnType<typeof newOffice>) {
  const [standIn, output] = [temporaryFolder(), temporaryFolder()];
  mkdirSync(join(standIn, 'resources'));
  writeFileSync(join(standIn, 'electron'), '');
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${output}`];
  await run(['npm', 'run', 'dist', '--', '--linux', 'dir', ...settings], ROOT);
  const unpacked = readdirSync(output).find((name) => name.endsWith('-unpacked'))!;
  return join(output, unpacked, 'resources', 'app');
}

const SOLVE_ON_A_THREAD = `
  require('highs')().then((highs) => {
    console.log(highs.solve('Maximize\\n x\\nSubject To\\n x <= 3\\nEnd').ObjectiveValue);
  });`;

test.runIf(process.platform === 'linux')(
  'the desktop application is small, and its packed files run under Node',
  { timeout: 240_000 },
  async () => {
    const office = newOffice();
    const app = await packedApp(office);

    expect(readdirSync(app).sort()).toEqual(['LICENSE', 'node_modules', 'out', 'package.json']);
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    for (const path of [main, 'out/preload/preload.js']) {
      expect(existsSync(join(app, path)), path).toBe(true);
    }
    // A copy of Node would add 100 MB, and a portable copy unpacks every file at each launch.
    const paths = readdirSync(app, { recursive: true, encoding: 'utf8' });
    const bytes = paths.reduce((sum, path) => sum + statSync(join(app, path)).size, 0);
    expect(bytes).toBeLessThan(40e6);
    expect(paths.length).toBeLessThan(1000);

    await expectToSolveAndOpen(office, [process.execPath, join(app, 'out', 'main', 'cli.js')]);
    const onThread = `new worker_threads.Worker(${JSON.stringify(SOLVE_ON_A_THREAD)}, { eval: true })`;
    expect(await office.run([process.execPath, '-e', onThread], app)).toBe('3');
  },
);
