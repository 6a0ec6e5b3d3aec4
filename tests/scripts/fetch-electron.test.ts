import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fetchElectron } from '../../scripts/fetch-electron.mjs';

function fetchWith(installer: string, patienceMs: number) {
  const folder = mkdtempSync(join(tmpdir(), 'chalkline-installer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'install.js'), installer);
  return fetchElectron(process.execPath, folder, patienceMs);
}

test('an installer that fails brings no binary', async () => {
  expect(await fetchWith('process.exit(1)', 30_000)).toBe(false);
});

test('an installer that receives nothing is given up', async () => {
  expect(await fetchWith('setTimeout(() => {}, 50_000)', 200)).toBe(false);
});

test('a download that keeps growing may outlast the patience', async () => {
  const trickle = `
    const zip = require('node:path').join(require('node:os').tmpdir(), 'electron.zip');
    setInterval(() => require('node:fs').appendFileSync(zip, 'x'), 20);
    setTimeout(() => process.exit(0), 4000);`;
  expect(await fetchWith(trickle, 3000)).toBe(true);
});
