import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exampleSchool } from '@main/formats/spreadsheet/example';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { newProject } from '@main/store/project';
import { projectBytes } from '@main/store/project-file';
import { range } from '@shared/rules/rule-kind';
import { ROOT } from '../support/built-app';
import { examplesFolder, officialExamples } from '../support/fet-tools';
import { copiesAsOne } from '../support/many-schools';
import { filesIn, HOURS, median, say, sharedData, solve } from '../support/measure';
import { temporaryFolder } from '../support/temporary-folder';

const example = filesIn(join(ROOT, 'resources', 'example'), '.csv');
const hasShared = existsSync(sharedData('sheets'));

async function toValid(name: string, inputs: string[], flags = {}, seeds = 9) {
  const runs = [];
  for (const seed of range(1, seeds + 1))
    runs.push(
      await solve(inputs, { until: 'feasible', threads: 2, seed, ...flags }, { withMemory: true }),
    );
  expect(runs.map(({ valid }) => valid)).not.toContain(false);
  const [whole, search, memory] = [
    runs.map((run) => run.seconds),
    runs.map((run) => run.summary.secondsToValid),
    runs.map((run) => run.megabytes),
  ];
  say(
    name,
    `${runs[0].lessons} lessons`,
    `${median(whole).toFixed(2)} s, at most ${Math.max(...whole).toFixed(2)}`,
    `search ${median(search).toFixed(2)} s`,
    `${median(memory).toFixed(0)} MB`,
  );
}

// CHALKLINE_SHARED=… CHALKLINE_FET_EXAMPLES=… npm run bench -- sizes
describe('time and memory', { timeout: HOURS }, () => {
  test('the example, and ten copies of it as one', async () => {
    await toValid('example', example);
    const school = chooseTeachers((await exampleSchool()).school, {});
    for (const copies of [1, 10]) {
      const file = join(temporaryFolder(), 'copies.chalk');
      writeFileSync(file, projectBytes(newProject(copiesAsOne(school, copies), {})));
      await toValid(`${copies} as a project`, [file], {}, 5);
    }
  });

  test('moves on one thread and on two', async () => {
    const moves = [];
    for (const threads of [1, 2])
      moves.push((await solve(example, { seconds: 5, threads })).summary.moves);
    say('moves in 5 s', ...moves, `${(moves[1] / moves[0]).toFixed(2)} times`);
  });

  test.skipIf(!hasShared)('full schools and a large university', async () => {
    for (const [name, periods] of Object.entries({ brazil: 5, hdtt4: 6, hdtt8: 6 }))
      await toValid(name, filesIn(sharedData('sheets', name), '.csv'), { days: 5, periods });
    await toValid('erlangen2012_2', [sharedData('ctt', 'erlangen2012_2.ctt')], {}, 3);
  });

  test.skipIf(!examplesFolder)("memory on FET's largest example", async () => {
    const paths = officialExamples().map((path) => join(examplesFolder, path));
    const largest = paths.reduce((a, b) => (statSync(b).size > statSync(a).size ? b : a));
    const run = await solve([largest], { seconds: 20, threads: 2 }, { withMemory: true });
    say(`${run.lessons} lessons`, `${run.placed} placed`, `${run.megabytes.toFixed(0)} MB`);
  });
});
