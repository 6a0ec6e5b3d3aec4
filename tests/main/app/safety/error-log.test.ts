import { expect, test, vi } from 'vitest';
import { ErrorLog } from '@main/app/safety/error-log';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { storeSchool } from '../../../support/stored-school';
import { temporaryFolder } from '../../../support/temporary-folder';
import { runningApp } from '../running-app';

test("has the unexpected errors of calls, generation and the window, and not the user's", async () => {
  const failing = (message: string) => () => Promise.reject(new Error(message));
  const { call, state } = runningApp({
    print: failing('no printer driver'),
    createRunner: () => ({ threads: 1, run: failing('no threads'), close: async () => {} }),
  });
  await expect(call('history/undo', {})).rejects.toThrow(/No project/);
  expect((await call('log/read', {})).text).toBe('');

  await call('project/open', { path: storeSchool() });
  await expect(call('print/send', { by: 'group' })).rejects.toThrow(/Something went wrong/);
  await call('generation/start', DEFAULT_GENERATE_OPTIONS);
  await vi.waitUntil(async () => !(await state()).generating, 30_000);
  await call('log/write', { text: 'first\nsecond\u001b[2J' });
  const { text } = await call('log/read', {});
  expect(text).toMatch(/Z print\/send\n {2}Error: no printer driver\n +at /);
  expect(text).toMatch(/Z generation\n {2}Error: no threads/);
  expect(text).toContain('Z window\n  first\n  second [2J\n');
});

test('is bounded, and keeps the newest', () => {
  const log = new ErrorLog(temporaryFolder());
  for (let count = 1; count <= 200; count++) log.write('test', `<${count}>${'x'.repeat(20_000)}`);
  const text = log.read();
  expect(text.length).toBeLessThan(300_000);
  expect(text).toMatch(/<190>[^]*<200>/);
});
