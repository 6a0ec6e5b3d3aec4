import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findChromium } from '@main/print/find-chromium';
import { newProject } from '@main/store/project';
import { projectBytes } from '@main/store/project-file';
import { range } from '@shared/rules/rule-kind';
import { runCli } from '../support/built-app';
import { HOURS, median, say } from '../support/measure';
import { temporaryFolder } from '../support/temporary-folder';
import { TinySchool } from '../support/tiny-school';

const [CLASSES, PERIODS] = [100, 6];
const SUBJECTS = ['Mathematics', 'English', 'Science', 'History', 'Physical Education', 'Music'];

// npm run bench -- print
test.skipIf(!findChromium())('100 pages of 30 lessons as PDF', { timeout: HOURS }, async () => {
  const given = new TinySchool(5, PERIODS);
  for (const at of range(0, CLASSES))
    for (const [period, subject] of SUBJECTS.entries())
      given.course(
        `${subject}/Class ${at}/Teacher ${(at + period) % CLASSES}`,
        given.school.week.days.map((day) => `${day} ${period + 1} in Room ${at}`),
      );
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.chalk'), projectBytes(newProject(given.school, given.placements)));
  for (const more of [[], ['--each']]) {
    const seconds = [];
    for (let run = 0; run < (more.length > 0 ? 1 : 3); run++) {
      const started = performance.now();
      expect((await runCli(['export', 'a.chalk', '--out', 'a.pdf', ...more], { cwd })).code).toBe(
        0,
      );
      seconds.push((performance.now() - started) / 1000);
    }
    say(more.length > 0 ? 'a file for each' : 'one file', `${median(seconds).toFixed(2)} s`);
  }
  expect(readFileSync(join(cwd, 'a.pdf'), 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(
    CLASSES,
  );
});
