import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as xlsx from '@e965/xlsx';
import { expect, test } from 'vitest';
import { range } from '@shared/rules/rule-kind';
import { describeInBrowser, openApp } from '../e2e/harness';
import { cellsOf, HEAD, MATHS, workbookOf } from '../main/formats/spreadsheet/support';
import { runCli } from '../support/built-app';
import { HOURS, median, say } from '../support/measure';
import { temporaryFolder } from '../support/temporary-folder';

const [COURSES, CHOICES, REPEATS] = [400, 5, 3];

const AS_EXCEL_SAVES = { compression: true, bookSST: true };

/** Each student takes five of 400 courses. */
function school(enrolments: number, type: 'csv' | 'xlsx') {
  const tables = {
    courses: [
      `${HEAD},Code`,
      ...range(0, COURSES).map((at) => `S${at % 40},,T${at % 150},2,C${at}`),
    ],
    enrolments: [
      'Student,Course',
      ...range(0, enrolments).map((at) => {
        const [student, choice] = [Math.floor(at / CHOICES), at % CHOICES];
        return `Student ${student},C${choice * 80 + (Math.floor((student * 7919) / 7 ** choice) % 80)}`;
      }),
    ],
  };
  const entries = Object.entries(tables).map(([name, lines]) => [name, lines.join('\n')]);
  return type === 'csv'
    ? Object.fromEntries(entries.map(([name, text]) => [`${name}.csv`, text]))
    : {
        'large.xlsx': workbookOf(
          Object.fromEntries(entries.map(([name, text]) => [name, cellsOf(text)])),
          'xlsx',
          AS_EXCEL_SAVES,
        ),
      };
}

// npm run bench -- import
describeInBrowser('importing', () => {
  test.for(['csv', 'xlsx'] as const)('enrolments from %s', { timeout: HOURS }, async (type) => {
    for (const rows of [20_000, 200_000]) {
      const folder = temporaryFolder();
      const paths = Object.entries(school(rows, type)).map(([name, content]) => {
        writeFileSync(join(folder, name), content);
        return join(folder, name);
      });
      const runs = [];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        const { page, quit } = await openApp();
        page.setDefaultTimeout(120_000);
        await page.getByText('Drop your school').waitFor();
        // As while someone picks a file, the program finishes starting.
        await page.waitForTimeout(1500);
        // The page times itself, and presses Import as soon as it can.
        await page.evaluate(() => {
          const times = { pause: 0 };
          let last = performance.now();
          addEventListener('change', () => (times.chosen = last = performance.now()), true);
          setInterval(() => {
            const [now, button] = [
              performance.now(),
              document.querySelector('dialog .primary:enabled'),
            ];
            if (times.chosen && !times.read) times.pause = Math.max(times.pause, now - last);
            last = now;
            if (button && !times.read) {
              times.read = now;
              button.click();
            }
            if (document.querySelector('[aria-label="Timetable status"]'))
              window.timings ??= [times.read - times.chosen, now - times.chosen, times.pause];
          }, 10);
        });
        await page.locator('input[type=file]').setInputFiles(paths);
        runs.push(
          await (
            await page.waitForFunction(() => window.timings, null, { polling: 200 })
          ).jsonValue(),
        );
        await quit();
        await page.close();
      }
      const [read, whole, pause] = range(0, 3).map((at) =>
        median(runs.map((run) => run[at])).toFixed(0),
      );
      say(
        `${rows} rows of ${type}`,
        `preview ${read} ms`,
        `project open ${whole} ms`,
        `longest pause while reading ${pause} ms`,
      );
    }
  });

  test('refusals', { timeout: HOURS }, async () => {
    const sound = workbookOf({ Plan: cellsOf(MATHS) });
    const swollen = xlsx.write(xlsx.read(sound), { type: 'buffer', compression: true });
    swollen.writeUInt32LE(301 * 2 ** 20, swollen.indexOf('PK\x01\x02') + 24);
    const many = (count: number, line) => range(0, count).map(line).join('\n');
    const files = {
      'damaged.xlsx': sound.subarray(0, 900),
      'picture.xlsx': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
      'large.csv': Buffer.alloc(51 * 2 ** 20, 'a'),
      'swollen.xlsx': swollen,
      'lessons.csv': `${HEAD}\n${many(50_001, (at) => `S${at % 40},G${at % 2000},T${at % 3000},1`)}`,
      'periods.csv': `${MATHS}\n\nPeriod,Break\n${many(31, (at) => `${at + 1},no`)}`,
      'days.csv': `Day,Period,Subject,Class\n${many(61, (at) => `${at + 1},1,Art,7A`)}`,
    };
    for (const [name, content] of Object.entries(files)) {
      const path = join(temporaryFolder(), name);
      writeFileSync(path, content);
      const started = performance.now();
      const { code, stderr } = await runCli(['check', path]);
      expect(code).toBe(2);
      say(`${(performance.now() - started).toFixed(0)} ms`, stderr.trim());
    }
  });
});
