import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exampleSchool } from '@main/formats/spreadsheet/example';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { currentTimetable, withPlacements } from '@main/store/project';
import { ProjectFile } from '@main/store/project-file';
import { SchoolIndex } from '@shared/model/school-index';
import { prunedRules } from '@shared/rules/prune';
import { describeInBrowser, openApp } from '../e2e/harness';
import { callApp, startApp } from '../support/built-app';
import { copiesAsOne } from '../support/many-schools';
import { HOURS, median, say, solve } from '../support/measure';
import { storeSchool } from '../support/stored-school';
import { temporaryFolder } from '../support/temporary-folder';

const LESSONS = 5000;
const REPEATS = 7;
/** While a user chooses a file, the browser finishes starting. */
const CHOOSING_MS = 1500;

/** Runs in the page, so that the driver's own scripts are not timed. A timer set in a frame fires once it is painted. */
async function whenDrawn(selector: string) {
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return Date.now();
}

const STAGES = {
  'from asking in the window to the drawn timetable': '[data-slot] [data-lesson]',
  'and to its verdict': '[aria-label="Timetable status"].good',
};

/** Copies of the example school with a valid timetable, and an undo history that is full. */
async function largeProject() {
  const example = chooseTeachers((await exampleSchool()).school, {});
  const copies = Math.ceil(LESSONS / new SchoolIndex(example).lessons.size);
  const path = join(temporaryFolder(), 'large.chalk');
  const school = copiesAsOne(example, copies);
  let count = 0;
  school.courses = school.courses.filter(
    ({ lessons }) => (count += lessons.length) - lessons.length < LESSONS,
  );
  const input = storeSchool({ ...school, rules: prunedRules(school) });
  const { lessons, placed } = await solve([input], { until: 'feasible', out: path });
  expect(placed).toBeGreaterThanOrEqual(LESSONS);
  const file = ProjectFile.open(path);
  const solved = currentTimetable(file.project).placements;
  for (let step = 0; step < 20; step++)
    file.change('Generate', withPlacements(file.project, step % 2 ? solved : {}));
  file.close();
  say(`${lessons} lessons, ${(statSync(path).size / 2 ** 20).toFixed(1)} MiB`);
  return path;
}

/** Each opening is a new process's first. */
async function measure(what: string, once: () => Promise<number>) {
  const times: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) times.push(await once());
  say(what, `median ${median(times).toFixed(0)} ms`, `slowest ${Math.max(...times).toFixed(0)} ms`);
}

// npm run bench -- bench/open
describeInBrowser('opening a project', () => {
  test(`of ${LESSONS} lessons`, { timeout: HOURS }, async () => {
    const path = await largeProject();
    await measure('the file is checked and read', async () => {
      const app = await startApp();
      await callApp(app.url, 'host/info');
      const started = performance.now();
      await callApp(app.url, 'project/open', { path });
      const elapsed = performance.now() - started;
      await app.stop();
      return elapsed;
    });
    for (const [stage, selector] of Object.entries(STAGES))
      await measure(stage, async () => {
        const { page, quit } = await openApp();
        await page.getByText('Open a project…').waitFor();
        const drawn = page.evaluate(whenDrawn, selector);
        await page.waitForTimeout(CHOOSING_MS);
        const started = Date.now();
        await callApp(page.url(), 'project/open', { path });
        const elapsed = (await drawn) - started;
        await quit();
        await page.close();
        return elapsed;
      });
    await measure('from starting the command to its address', async () => {
      const started = performance.now();
      const app = await startApp(path);
      const elapsed = performance.now() - started;
      await app.stop();
      return elapsed;
    });
  });
});
