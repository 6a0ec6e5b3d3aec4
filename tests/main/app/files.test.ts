import { linkSync, lstatSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isSameFile, unusedPath, writeWhole } from '@main/app/files';
import { temporaryFolder } from '../../support/temporary-folder';

test.each([
  ['../7/A', '7 A'],
  ['Term: "one"?\n', 'Term one'],
  ['...', 'School'],
  ['NUL', 'School NUL'],
  ['学'.repeat(300), '学'.repeat(60)],
])('the school %j gets a safe file name', (name, stem) => {
  const folder = temporaryFolder();
  expect(unusedPath(folder, name, '.chalk')).toBe(join(folder, `${stem}.chalk`));
});

test.skipIf(process.platform === 'win32')('sees through links', () => {
  const folder = temporaryFolder();
  const [file, soft, hard] = ['file', 'soft', 'hard'].map((name) => join(folder, name));
  writeFileSync(file, 'old');
  symlinkSync(file, soft);
  linkSync(file, hard);
  expect([isSameFile(file, soft), isSameFile(file, hard)]).toEqual([true, true]);
  writeWhole(soft, 'new');
  expect([lstatSync(soft).isSymbolicLink(), readFileSync(file, 'utf8')]).toEqual([true, 'new']);
});
