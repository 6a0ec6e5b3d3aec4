import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { range } from '@shared/rules/rule-kind';
import { describeInBrowser, openApp } from '../e2e/harness';
import { runCli } from '../support/built-app';
import { temporaryFolder } from '../support/temporary-folder';

const ROUNDS = 15;
const CLASSES_TO_A_TEAM = 5;
/** Thirty lessons for each class, in a week of 5 × 7. */
const CURRICULUM = {
  Maths: '1+1+1+1+1',
  English: '1+1+1+1+1',
  Science: '2+1+1+1',
  French: '1+1+1',
  History: '1+1+1',
  Geography: '1+1+1',
  Computing: '1+1',
  Music: '1+1',
  PE: '1+1',
  Art: '2',
};

/** Classes in home rooms, with labs to share, under the wishes that every new school starts with. */
async function generatedSchool(lessons: number) {
  const folder = temporaryFolder();
  const classes = range(0, Math.ceil(lessons / 30));
  const courses = classes.flatMap((at) =>
    Object.entries(CURRICULUM).map(([subject, split], nth) => {
      // Each subject deals the classes to its teachers differently, so the school is one web.
      const team = Math.floor(((at + nth * 2) % classes.length) / CLASSES_TO_A_TEAM);
      const periods = split.split('+').reduce((total, length) => total + Number(length), 0);
      const room = subject === 'Science' ? 'Lab' : '';
      return `${subject},C${at + 1},${subject} ${team + 1},${periods},${split},${room}`;
    }),
  );
  const tables = {
    courses: ['Subject,Groups,Teachers,Periods,Split,Room', ...courses],
    groups: ['Group,Students,Home room', ...classes.map((at) => `C${at + 1},28,R${at + 1}`)],
    rooms: [
      'Room,Capacity,Type',
      ...classes.map((at) => `R${at + 1},30,Classroom`),
      ...range(0, Math.ceil(classes.length / 4)).map((at) => `L${at + 1},30,Lab`),
    ],
  };
  const inputs = Object.entries(tables).map(([name, rows]) => {
    writeFileSync(join(folder, `${name}.csv`), rows.join('\n'));
    return join(folder, `${name}.csv`);
  });
  const file = join(folder, 'school.chalk');
  const options = '--days 5 --periods 7 --until feasible --threads 1 --seed 1'.split(' ');
  const { code, stderr } = await runCli(['solve', ...inputs, ...options, '--out', file]);
  expect(code, stderr).toBe(0);
  return file;
}

interface Until {
  selector: string;
  found: boolean;
}

/** Milliseconds from an input event until the frame after which `selector` is, or is no longer, found. */
async function timed(page: Page, event: string, until: Until, act: () => Promise<void>) {
  const watch = await page.evaluateHandle(
    ([name, { selector, found }]) => ({
      elapsed: new Promise<number>((done) => {
        const start = ({ timeStamp }: Event) => {
          const look = () => {
            if (Boolean(document.querySelector(selector)) !== found)
              return requestAnimationFrame(look);
            // A message posted from a frame callback arrives once that frame is laid out and painted.
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => done(performance.now() - timeStamp);
            port2.postMessage(null);
          };
          requestAnimationFrame(look);
        };
        addEventListener(name, start, { once: true, capture: true });
      }),
    }),
    [event, until] as const,
  );
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

async function measure(name: string, file: string) {
  const app = await openApp({ file });
  const { page, timetable } = app;
  const times: Record<string, { clock: number[]; processor: number[] }> = {};
  // The page's own processor time says more than the clock does on a busy machine.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function processorMs() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === 'TaskDuration')!.value * 1000;
  }
  async function note(what: string, event: string, until: Until, act: () => Promise<void>) {
    // Lets the frames of the keys before this one be drawn.
    await page.waitForTimeout(100);
    const before = await processorMs();
    const { clock, processor } = (times[what] ??= { clock: [], processor: [] });
    clock.push(await timed(page, event, until, act));
    processor.push((await processorMs()) - before);
  }

  async function dragSome(view: string) {
    for (const round of range(0, ROUNDS)) {
      const movable = page.locator('[data-slot] [data-lesson]:not(.locked)');
      const card = movable.nth((round * 7) % (await movable.count()));
      const id = (await card.getAttribute('data-lesson'))!;
      await card.focus();
      // A key both picks the lesson up and lifts it, so this is all of a pointer's work at once.
      const hinted = { selector: '[data-slot]:not([data-fit])', found: false };
      await note(`hints, ${view}`, 'keydown', hinted, () => page.keyboard.press('Enter'));
      const from = await card.evaluate((one) => one.parentElement!.dataset.slot!);
      const to = `${from.startsWith('0:') ? 1 : 0}:0`;
      await page.keyboard.press('Escape');

      await timetable.carry(to, card);
      const landed = { selector: `[data-slot="${to}"] [data-lesson="${id}"]`, found: true };
      await note(`drop, ${view}`, 'keydown', landed, () => page.keyboard.press('Enter'));
      await page.keyboard.press('Control+z');
      await page.locator(landed.selector).first().waitFor({ state: 'detached' });
    }
  }

  await timetable.cards.first().waitFor();
  await dragSome('one week');
  for (const by of ['room', 'teacher', 'group']) {
    await app.button('One week').click();
    await timetable.viewBy(by);
    const drawn = { selector: '[aria-rowindex] [data-slot]', found: true };
    await note('whole school opens', 'click', drawn, () => app.button('Whole school').click());
  }
  await dragSome('whole school');

  const median = (all: number[]) => all.toSorted((a, b) => a - b)[all.length >> 1].toFixed(0);
  for (const [what, { clock, processor }] of Object.entries(times)) {
    process.stdout.write(
      `${name}: ${what}: median ${median(clock)} ms, slowest ${Math.max(...clock).toFixed(0)} ms; ` +
        `the page's processor time, median ${median(processor)} ms\n`,
    );
  }
}

// npm run bench -- editor
// CHALKLINE_BENCH_PROJECTS may list .chalk files to measure too, in the way of PATH.
describeInBrowser('the editor', () => {
  test.each([1500, 5000])(
    'a generated school of %i lessons',
    { timeout: 600_000 },
    async (size) => {
      await measure(`${size} lessons`, await generatedSchool(size));
    },
  );

  const projects = process.env.CHALKLINE_BENCH_PROJECTS?.split(delimiter) ?? [];
  test.each(projects)('the project %s', { timeout: 600_000 }, async (path) => {
    const copy = join(temporaryFolder(), basename(path));
    copyFileSync(path, copy);
    await measure(basename(path), copy);
  });
});
