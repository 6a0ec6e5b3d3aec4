import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../support/built-app';

const eslint = new ESLint({ cwd: ROOT });

async function brokenRules(path: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, path) });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['src-shared/model/a.ts', `import '@main/store/b';`],
  ['src-shared/model/a.ts', `import '../../src-main/store/b';`],
  ['src-shared/model/a.ts', `import '@shared/../src-renderer/b';`],
  ['src-shared/a.ts', `import 'node:fs';`],
  ['src-shared/a.ts', `import 'vue';`],
  ['src-renderer/a.ts', `import 'path';`],
  ['src-renderer/a.ts', `import 'electron';`],
  ['src-renderer/a.ts', `export type { B } from '@main/app/b';`],
  ['src-renderer/a.ts', `export type B = import('@main/app/b').B;`],
  ['src-renderer/SomeView.vue', `<script setup lang="ts">import '../src-main/app/b';</script>`],
  ['src-main/store/a.ts', `export * from '../app/b';`],
  ['src-main/solver/deep/a.ts', `await import('../../formats/b');`],
  ['src-main/print/a.ts', `import '@main/solver/worker?modulePath';`],
  ['src-main/app/a.ts', `import '../cli/b';`],
  ['src-main/app/a.ts', `import 'electron/main';`],
  ['src-main/browser/a.ts', `import '@main/electron/b';`],
  ['src-main/cli/a.ts', `import '../../tests/support/b';`],
  ['src-main/unheard-of/a.ts', `import '@shared/api';`],
  ['tests/main/a.test.ts', `import '../../src-renderer/b';`],
])('%s may not say %s', async (path, code) => {
  expect(await brokenRules(path, code)).toEqual(['chalkline/imports']);
});

test.each([
  ['src-shared/rules/a.ts', `import 'zod'; import '../model/b';`],
  ['src-renderer/a.ts', `import 'vue'; import '@shared/api';`],
  ['src-main/solver/deep/a.ts', `import 'node:os'; import '../b'; import '@shared/api';`],
  ['src-main/app/a.ts', `import '../store/b'; import '@main/formats/b';`],
  ['src-main/cli/a.ts', `import '../app/b'; await import('../browser/open');`],
  ['src-main/electron/a.ts', `import 'electron'; import '../app/b';`],
  ['tests/main/a.test.ts', `import '@main/app/b'; export function untyped() {}`],
])('%s may say %s', async (path, code) => {
  expect(await brokenRules(path, code)).toEqual([]);
});

test.each([
  ['src-shared/a.ts', 'process.exit();', 'no-restricted-globals'],
  ['src-shared/a.ts', 'document.close();', 'no-restricted-globals'],
  ['src-main/app/a.ts', 'export let a: any;', '@typescript-eslint/no-explicit-any'],
  [
    'src-main/app/a.ts',
    'export function a() {}',
    '@typescript-eslint/explicit-function-return-type',
  ],
])('in %s, %s breaks %s', async (path, code, rule) => {
  expect(await brokenRules(path, code)).toEqual([rule]);
});
