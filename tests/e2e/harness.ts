import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { findChromium } from '@main/print/find-chromium';
import { startApp } from '../support/built-app';

import { temporaryFolder } from '../support/temporary-folder';
import { AppWindow } from './pages/window';

const executablePath = findChromium();
let browser: Browser;

/** A suite that drives the built application in Chromium. It is skipped where there is none. */
export function describeInBrowser(name: string, tests: () => void) {
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: executablePath! });
    });
    afterAll(() => browser.close());
    tests();
  });
}

export function eventually<Value>(read: () => Value | Promise<Value>) {
  return expect.poll(read, { timeout: 20_000 });
}

/**
 * Starts a new process and opens its window. The test fails if the page asks anything of another
 * origin, or reports an error, such as a breach of its content policy.
 */
export async function openApp({
  home = temporaryFolder(),
  file = undefined as string | undefined,
} = {}) {
  const app = await startApp(file, { home });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const page = await context.newPage();
  const faults: string[] = [];
  let running = true;
  const { origin } = new URL(app.url);
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`Request to ${request.url()}`);
  });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (running && message.type() === 'error') faults.push(message.text());
  });

  /** Ends the process and leaves the page open. */
  async function quit() {
    running = false;
    await app.stop();
  }

  onTestFinished(async () => {
    await context.close();
    await quit();
    expect(faults).toEqual([]);
  });
  await page.goto(app.url);
  return Object.assign(new AppWindow(page), { home, projectsFolder: app.projectsFolder, quit });
}

/** 7A has seven single lessons in a week of twelve slots. */
export const SMALL_SCHOOL = {
  'courses.csv': [
    'Subject,Groups,Teachers,Periods,Split,Room',
    'Maths,7A,AB,4,,R1',
    'English,7A,CD,3,,R1',
    'Maths,7B,AB,3,,R2',
    'Science,7B,EF,4,2+1+1,R2',
  ].join('\n'),
  'rooms.csv': 'Room,Capacity\nR1,30\nR2,30',
  'teachers.csv': 'Teacher,Unavailable\nAB,\nCD,\nEF,Mon',
};
export const SMALL_WEEK = { days: 4, periods: 3 };

/** The window on a valid timetable of the small school. */
export async function openSmallTimetable() {
  const app = await openApp();
  await app.start.importFiles(SMALL_SCHOOL, SMALL_WEEK);
  await app.generate.untilValid();
  await app.generate.button('See the timetable').click();
  return app;
}
