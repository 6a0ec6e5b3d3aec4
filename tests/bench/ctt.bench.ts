import { basename } from 'node:path';
import { test } from 'vitest';
import { filesIn, HOURS, mean, sampleOf, say, setting, solve } from '../support/measure';

const files = sampleOf(filesIn(process.env.CHALKLINE_CTT ?? '', '.ctt'));

// CHALKLINE_CTT=… npm run bench -- ctt
test.skipIf(files.length === 0)(
  'the cost on each file of a folder',
  { timeout: HOURS },
  async () => {
    const runs = [];
    for (const file of files) {
      const run = await solve([file], {
        seconds: setting('SECONDS', 5),
        threads: setting('THREADS', 2),
      });
      say(basename(file), run.valid ? 'valid' : 'not valid', run.cost);
      runs.push(run);
    }
    say(
      `${runs.filter(({ valid }) => valid).length} of ${runs.length} valid, mean cost ${mean(runs.map(({ cost }) => cost)).toFixed(1)}.`,
    );
  },
);
