import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { examplesFolder, hasFet, officialExamples, runFet } from '../support/fet-tools';
import { HOURS, mean, sampleOf, say, setting, solve } from '../support/measure';
import { temporaryFolder } from '../support/temporary-folder';

const seconds = setting('SECONDS', 20);

/** Both programs on each example, one after the other. Without fet-cl, its columns say that it failed. */
async function race(until: string, threads: number) {
  const rows = [];
  const out = join(temporaryFolder(), 'ours.fet');
  say('file', 'FET s', 'FET cost', 'our s', 'our cost');
  for (const example of sampleOf(officialExamples())) {
    const path = join(examplesFolder, example);
    const started = performance.now();
    const fet = hasFet ? runFet(readFileSync(path), seconds).made : null;
    const fetSeconds = (performance.now() - started) / 1000;
    const ours = await solve([path], { until, seconds, threads, out });
    say(
      example,
      fetSeconds.toFixed(2),
      fet?.soft ?? '-',
      ours.seconds.toFixed(2),
      ours.valid ? ours.cost : '-',
    );
    rows.push({ fet, fetSeconds: fet ? fetSeconds : seconds, ours });
  }
  const count = (holds) => rows.filter(holds).length;
  say(`Solved ${count(({ ours }) => ours.valid)} of ${rows.length}.`);
  if (hasFet)
    say(
      `FET solved ${count(({ fet }) => fet)}, and ${count(({ fet, ours }) => fet && !ours.valid)} that only it did.`,
    );
  return rows;
}

// CHALKLINE_FET_EXAMPLES=… npm run bench -- beside-fet -t speed
describe.skipIf(!examplesFolder)('beside FET', { timeout: HOURS }, () => {
  test('speed', async () => {
    const rows = await race('feasible', setting('THREADS', 1));
    if (!hasFet) return;
    const spent = ({ ours }) => (ours.valid ? ours.seconds : seconds);
    const hard = rows.filter(({ fetSeconds }) => fetSeconds >= 1);
    const easy = rows.filter(({ fetSeconds }) => fetSeconds < 1);
    const speedup = Math.exp(mean(hard.map((row) => Math.log(row.fetSeconds / spent(row)))));
    say(`Where FET takes a second or more: ${speedup.toFixed(2)} times as fast.`);
    say(`Where it takes less: at most ${Math.max(...easy.map(spent)).toFixed(2)} s.`);
  });

  test('quality', async () => {
    const both = (await race('time', setting('THREADS', 2))).filter(
      ({ fet, ours }) => fet && ours.valid,
    );
    if (!hasFet) return;
    const ratios = both
      .filter(({ fet }) => fet.soft > 0)
      .map(({ fet, ours }) => ours.cost / fet.soft);
    const worse = both.filter(({ fet, ours }) => ours.cost > fet.soft + 0.01);
    say(
      `Mean cost as a share of FET's: ${mean(ratios).toFixed(3)}. Worse on ${worse.length} of ${both.length}.`,
    );
  });
});
