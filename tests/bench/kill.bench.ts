import { expect, test } from 'vitest';
import { runKillRounds } from '../support/kill-rounds';
import { HOURS, say, setting } from '../support/measure';

// npm run bench -- bench/kill
test('kill -9 at random moments', { timeout: HOURS }, async () => {
  const { tally, files } = await runKillRounds({
    rounds: setting('ROUNDS', 200),
    seed: setting('SEED', 1),
    longestMs: { edits: 1000, import: 1500, generation: 4500, 'new project': 1500 },
    importedRows: 200,
    // Writes are brief, and chance alone would seldom hit one.
    isAimed: (round) => round % 3 === 0,
  });
  say('during', 'kills', 'in the middle of a write', 'changes acknowledged');
  for (const [activity, { kills, midWrite, acknowledged }] of Object.entries(tally))
    say(activity, kills, midWrite, acknowledged);
  expect(files).toHaveLength(1);
});
