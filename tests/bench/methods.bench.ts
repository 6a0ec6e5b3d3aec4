import { basename, join } from 'node:path';
import { test } from 'vitest';
import { examplesFolder, officialExamples } from '../support/fet-tools';
import { filesIn, HOURS, say, setting, solve } from '../support/measure';

const METHODS = ['two-phase', 'refine', 'full'];
const FILES_OF_A_KIND = 5;

function spreadOver(files: string[]) {
  const step = Math.ceil(files.length / FILES_OF_A_KIND);
  return files.filter((_, at) => at % step === step >> 1);
}

const files = [
  ...spreadOver(filesIn(process.env.CHALKLINE_CTT ?? '', '.ctt')),
  ...spreadOver(examplesFolder ? officialExamples().map((path) => join(examplesFolder, path)) : []),
];

// CHALKLINE_CTT=… CHALKLINE_FET_EXAMPLES=… npm run bench -- methods
test.skipIf(files.length === 0)(
  'the two phases alone, refinement alone, and both',
  { timeout: HOURS },
  async () => {
    say('file', ...METHODS);
    for (const file of files) {
      const cells = [];
      for (const method of METHODS) {
        const flags = { method, seconds: setting('SECONDS', 3), threads: setting('THREADS', 2) };
        const { valid, cost, brokenMusts } = await solve([file], flags);
        cells.push(valid ? cost : `${brokenMusts.length} broken`);
      }
      say(basename(file), ...cells);
    }
  },
);
