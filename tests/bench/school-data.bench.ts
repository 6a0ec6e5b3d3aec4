import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { range } from '@shared/rules/rule-kind';
import { RuleList } from '@shared/rules/rule-list';
import { describeInBrowser, openApp } from '../e2e/harness';
import { storedSchool, storeSchool } from '../support/stored-school';

const [COURSES, STUDENTS, CHOICES, RULES] = [5000, 4000, 5, 25_000];
const REPEATS = 5;
const SLOWLY = { timeout: 300_000 };

/** Waits in the page, frame by frame, until the text is drawn. */
async function drawn(page: Page, selector: string, text: string) {
  await page.waitForFunction(
    ([selector, text]) => document.querySelector(selector)?.textContent?.includes(text),
    [selector, text],
    SLOWLY,
  );
}

async function measure(what: string, repeats: number, action: (at: number) => Promise<unknown>) {
  const times: number[] = [];
  for (const at of range(0, repeats)) {
    const started = performance.now();
    await action(at);
    times.push(performance.now() - started);
  }
  times.sort((a, b) => a - b);
  process.stdout.write(
    `${what}: ${times[Math.floor(repeats / 2)].toFixed(0)} ms (median of ${repeats})\n`,
  );
}

// npm run bench -- school-data
describeInBrowser("the school's data, from the key to the screen", () => {
  test('long tables', SLOWLY, async () => {
    const { page, start, school } = await openApp();
    await start.newSchool('Large');
    await school.grid.waitFor();
    const courses = range(0, COURSES).map(
      (at) => `S${at % 40}\tG${at % 600}\tT${at % 700}\t2\tC${at}`,
    );
    await measure(`paste ${COURSES} courses`, 1, async () => {
      await school.paste(courses.join('\n'));
      await drawn(page, '[aria-label=Tables]', '5,000');
    });
    await page.keyboard.press('Control+Home');
    await school.cell(0, 3).click();
    await measure('change Periods, until it is saved', REPEATS, async (at) => {
      await school.typeRow(`${at + 3}`);
      await page.keyboard.press('ArrowUp');
      // The first group has nine courses.
      await drawn(page, '[aria-label=Loads]', `${16 + at + 3} of`);
    });
    await measure('a page down', REPEATS, async () => {
      await page.keyboard.press('PageDown');
      await page.evaluate(() => new Promise(requestAnimationFrame));
    });
    await measure('filter', 1, async () => {
      await page.getByLabel('Filter courses').fill('C4999');
      await drawn(page, '[data-row="0"]', 'C4999');
    });

    await school.tab('Enrolments').click();
    const enrolments = range(0, STUDENTS * CHOICES).map(
      (at) => `P${Math.floor(at / CHOICES)}\tC${(at * 7) % COURSES}`,
    );
    await measure(`paste ${enrolments.length} enrolments`, 1, async () => {
      await school.paste(enrolments.join('\n'));
      await drawn(page, '[aria-label=Tables]', '20,000');
    });
    await page.keyboard.press('Control+Home');
    await page.keyboard.press('ArrowRight');
    await measure("change a student's courses, until it is saved", REPEATS, async (at) => {
      await school.typeRow('C1');
      await drawn(page, '[aria-label=Tables]', `19,9${96 - at * 4}`);
    });
  });

  test('many rules', SLOWLY, async () => {
    const rules = new RuleList();
    for (const at of range(0, RULES))
      rules.wish(1, {
        kind: 'apart',
        lessons: { by: 'lessons', ids: [1 + (at % 4), 5] },
        perCourse: false,
      });
    const app = await openApp({ file: storeSchool({ ...storedSchool(), rules: rules.rules }) });
    await app.goTo('Rules');
    await app.page.getByRole('switch').first().focus();
    await measure(`switch one of ${RULES} rules`, REPEATS, async (at) => {
      await app.page.keyboard.press('Space');
      await app.page.waitForFunction(
        (isOn) => document.querySelector('[role=switch]')?.ariaChecked === isOn,
        `${at % 2 === 1}`,
      );
    });
  });
});
