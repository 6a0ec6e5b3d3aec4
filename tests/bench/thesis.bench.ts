import { expect, test } from 'vitest';
import { allocate } from '@main/solver/allocation/allocate';
import { createStopFlag } from '@main/solver/stop-flag';
import { THESIS_SETTINGS } from '@shared/generation';
import { inlineRunner } from '../support/inline-runner';
import { allocationProblem, hasThesis, thesisIndex } from '../support/thesis-case';

const SEEDS = 10;
const CASES = [
  ['figure A.7', 75],
  ['figure A.7', 80],
  ['figure A.7', 100],
  ['even spread', 75],
] as const;

// CHALKLINE_SHARED=… npm run bench -- thesis
test.skipIf(!hasThesis)('phase 1 on the reconstructed 46 courses, on one thread', async () => {
  for (const [sizes, percentile] of CASES) {
    const problem = allocationProblem(thesisIndex(sizes), percentile);
    const runs: { ms: number; fitness: number; rho: number; generations: number }[] = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const started = performance.now();
      const budget = { work: Infinity, deadline: Infinity, stop: createStopFlag() };
      const phase = {
        settings: THESIS_SETTINGS,
        seed,
        runner: inlineRunner(),
        report() {},
        budget,
      };
      const { best, measures, state } = await allocate(problem, phase);
      const ms = performance.now() - started;
      runs.push({ ms, fitness: best.fitness, rho: measures.rho, generations: state.generation });
      expect(measures.lambda).toBe(1);
    }
    const range = (values: number[], digits: number) =>
      `${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;
    const column = (key: keyof (typeof runs)[number]) => runs.map((run) => run[key]);
    process.stdout.write(
      `sizes by ${sizes}, percentile ${percentile}: fitness ${range(column('fitness'), 4)}, ` +
        `ρ = 1 on ${column('rho').filter(Boolean).length} of ${SEEDS} seeds, ` +
        `${range(column('generations'), 0)} generations, ${range(column('ms'), 0)} ms\n`,
    );
  }
});
