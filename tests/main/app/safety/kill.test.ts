import { expect, test } from 'vitest';
import { runKillRounds } from '../../../support/kill-rounds';

test.skipIf(process.platform === 'win32')(
  'a kill during edits, imports or generation loses nothing that was acknowledged',
  async () => {
    const { tally, files } = await runKillRounds({
      rounds: 4,
      seed: 1,
      longestMs: { edits: 200, import: 400, generation: 200, 'new project': 400 },
      importedRows: 20,
      isAimed: () => true,
    });
    for (const { acknowledged } of Object.values(tally)) expect(acknowledged).toBeGreaterThan(0);
    expect(files).toEqual([expect.stringMatching(/\.chalk$/)]);
  },
);
