import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/built-app';

const built = (path: string) => readFileSync(join(ROOT, 'out', path), 'utf8');

/** Every module that loading a built file loads, before any command runs. */
function loadedAtStart(file: string, found = new Set<string>()) {
  const requires = built(join('main', file)).matchAll(/^(?:\w+ \w+ = )?require\("(.+?)"\);/gm);
  for (const [, name] of requires) {
    const isNewChunk = name.startsWith('./') && !found.has(name);
    found.add(name);
    if (isNewChunk) loadedAtStart(name, found);
  }
  return found;
}

test('the built page carries its own content policy, as a file: address has no headers', () => {
  const page = built('renderer/index.html');
  const meta = /<meta\s+http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(page)!;
  const policy = meta[1].split(/;\s*/);
  expect(policy).toEqual(expect.arrayContaining(["default-src 'none'", "script-src 'self'"]));
  expect(meta[1]).not.toMatch(/unsafe-eval|https?:|\*/);
  expect(meta.index).toBeLessThan(page.indexOf('<script'));
});

test('the built page names only files beside it', () => {
  const addresses = [...built('renderer/index.html').matchAll(/(?:src|href)="(.+?)"/g)];
  expect(addresses.length).toBeGreaterThan(0);
  for (const [, address] of addresses) expect(address).toMatch(/^(\.\/|data:)/);
});

test('the command line starts without the heavy libraries', () => {
  const loaded = loadedAtStart('cli.js');
  expect(loaded.size).toBeGreaterThan(0);
  for (const heavy of ['electron', '@e965/xlsx', 'node:http', 'zod']) {
    expect(loaded).not.toContain(heavy);
  }
  const hasExcelJs = (file: string) => built(join('main', file)).includes('node_modules/exceljs/');
  const chunks = readdirSync(join(ROOT, 'out', 'main')).filter(hasExcelJs);
  expect(chunks.length).toBeGreaterThan(0);
  for (const chunk of chunks) expect(['./cli.js', ...loaded]).not.toContain(`./${chunk}`);
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
