import type { Progress } from '@shared/generation';
import { expect, test } from 'vitest';
import { bestIsland, EMPTY_LOG, withProgress } from '../../../src-renderer/generate/run-log';

function allocation(island: number, fitness: number): Progress {
  const samples = [{ generation: 0, fitness, alpha: 1, beta: 1, lambda: 1, rho: 0 }];
  return { stage: 'allocation', island, samples, matrix: [[island]] };
}

test('a long run keeps few points, spread from its first to its last', () => {
  const reports = Array.from({ length: 20_000 }, (_, seconds): Progress => ({
    stage: 'refine',
    seconds,
    clashes: 0,
    cost: 1,
  }));
  const seconds = withProgress(EMPTY_LOG, reports).refinement.map((sample) => sample.seconds);
  expect(seconds.length).toBeLessThanOrEqual(400);
  expect([seconds[0], seconds.at(-1)]).toEqual([0, 19_999]);
  expect(Math.max(...seconds.slice(1).map((now, at) => now - seconds[at]))).toBeLessThan(400);
});

test('the matrix on show is that of the fittest island', () => {
  const log = withProgress(EMPTY_LOG, [allocation(0, 0.4), allocation(1, 0.9), allocation(0, 0.5)]);
  expect(bestIsland(log.islands)?.matrix).toEqual([[1]]);
});
