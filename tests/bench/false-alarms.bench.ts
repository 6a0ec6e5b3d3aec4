import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { loadPaths } from '@main/app/importing';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { SchoolIndex } from '@shared/model/school-index';
import { examplesFolder, officialExamples } from '../support/fet-tools';
import { filesIn, HOURS, median, say, sharedData } from '../support/measure';

const OWN_WEEK = { days: null, periods: null };
const SHEET_WEEKS = {
  brazil: { days: 5, periods: 5 },
  hdtt4: { days: 5, periods: 6 },
  hdtt8: { days: 5, periods: 6 },
};

/** Prints each alarm, and answers with the names that raised one. */
async function alarmsIn(inputs) {
  const [alarms, times] = [[], []];
  for (const { name, paths, week = OWN_WEEK } of inputs) {
    const { school, placements } = await loadPaths(paths, week);
    const started = performance.now();
    const findings = findImpossibilities(new SchoolIndex(school), placements);
    times.push(performance.now() - started);
    for (const { message } of findings) say(name, message);
    if (findings.length > 0) alarms.push(name);
  }
  say(
    `${alarms.length} of ${inputs.length} raise an alarm.`,
    `Median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms.`,
  );
  return alarms.sort();
}

const alone = (path: string) => ({ name: basename(path), paths: [path] });

// CHALKLINE_SHARED=… CHALKLINE_FET_EXAMPLES=… npm run bench -- false-alarms
test.skipIf(!examplesFolder)("the checks on FET's examples", { timeout: HOURS }, async () => {
  const paths = officialExamples().map((example) => join(examplesFolder, example));
  // No program has found a timetable for these two.
  expect(await alarmsIn(paths.map(alone))).toEqual(['ACHILES-MANHA.fet', 'EEBLJ-Diurno.fet']);
});

test.skipIf(!existsSync(sharedData('sheets')))('the checks on other schools', async () => {
  const sheets = Object.entries(SHEET_WEEKS).map(([name, week]) => {
    return { name, week, paths: filesIn(sharedData('sheets', name), '.csv') };
  });
  expect(await alarmsIn([...sheets, ...filesIn(sharedData('ctt'), '.ctt').map(alone)])).toEqual([]);
});
