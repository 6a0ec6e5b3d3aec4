import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findElectron } from '@main/browser/launch-electron';
import type { ProjectState } from '@shared/api';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { ROOT } from '../../support/built-app';

test('the real Electron generates a timetable in an isolated window', async ({ skip }) => {
  const executablePath = findElectron(ROOT);
  if (!executablePath) return skip('no Electron binary: "npx install-electron" fetches it');
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  skip(process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY, 'no display: use xvfb-run');

  const home = mkdtempSync(join(tmpdir(), 'chalkline-electron-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env as Record<string, string>;
  const app = await _electron.launch({
    executablePath,
    args: [ROOT],
    env: {
      ...env,
      CHALKLINE_PROJECTS: join(home, 'projects'),
      CHALKLINE_SETTINGS: join(home, 'settings'),
    },
  });
  try {
    const page = await app.firstWindow();
    await page.locator('#app button').first().waitFor();
    expect(await page.evaluate('[typeof require, typeof process]')).toEqual([
      'undefined',
      'undefined',
    ]);
    expect(await page.evaluate(`window.open('about:blank')`)).toBeNull();

    const call = (name: string, argument: object) =>
      page.evaluate(`chalkline.call('${name}', ${JSON.stringify(argument)})`);
    expect(await call('project/example', {})).toMatchObject({ ok: true });
    const options = { ...DEFAULT_GENERATE_OPTIONS, until: 'feasible', seed: 1 };
    expect(await call('generation/start', options)).toMatchObject({ ok: true });
    const finished = async () => {
      const { value } = (await call('project/get', {})) as { value: ProjectState };
      return !value.generating && Object.keys(value.timetable.placements).length > 100;
    };
    await expect.poll(finished, { timeout: 40_000 }).toBe(true);
    await page.reload();
    await page.locator('[data-lesson]').first().waitFor();
  } finally {
    await app.close();
  }
  expect(readdirSync(join(home, 'projects'))).toHaveLength(1);
});
