import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/built-app';
import { expectToSolveAndOpen, newOffice } from './office';

const packed = mkdtempSync(join(tmpdir(), 'chalkline-test-'));
afterAll(() => rmSync(packed, { recursive: true }));
let tarballName: string | undefined;

async function packedTarball() {
  const { run } = newOffice();
  tarballName ??= await run(['npm', 'pack', '--silent', '--pack-destination', packed], ROOT);
  return join(packed, tarballName);
}

/** A repository of the files as they are now, committed or not. */
async function repositoryUrl() {
  const { folder, run } = newOffice();
  const listed = await run(
    ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    ROOT,
  );
  for (const path of listed.split('\0')) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  }
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  await run(['git', 'init']);
  await run(['git', 'add', '--all']);
  await run(['git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--message=Test']);
  return `git+${pathToFileURL(folder)}`;
}

describe.skipIf(process.platform === 'win32')('in an empty folder', { timeout: 400_000 }, () => {
  test('a git URL installs, solves and opens', async () => {
    const office = newOffice();
    await office.run(['npm', 'install', await repositoryUrl()]);
    await expectToSolveAndOpen(office, ['npx', 'chalkline']);
  });

  test('the tarball installs with no compiler and no Electron, solves and opens', async () => {
    const office = newOffice();
    await office.run(['npm', 'install', await packedTarball()]);
    await expectToSolveAndOpen(office, ['npx', 'chalkline']);
    expect(existsSync(join(office.folder, 'node_modules', 'electron'))).toBe(false);

    // From a lock file, npm does not know that the SQLite binding needs no node-gyp.
    const said = await office.run(['npm', 'ci', '--foreground-scripts']);
    expect(said).not.toContain('node-gyp');
  });

  test('the tarball installs globally, with install scripts forbidden', async () => {
    const office = newOffice();
    const options = ['--global', '--prefix', office.folder, '--ignore-scripts'];
    await office.run(['npm', 'install', ...options, await packedTarball()]);
    await expectToSolveAndOpen(office, [join(office.folder, 'bin', 'chalkline')]);
  });
});
