import { expect, test } from 'vitest';
import { generate } from '@main/solver/generate';
import type { TaskName, TaskRunner } from '@main/solver/tasks';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { inlineRunner } from '../../support/inline-runner';
import { storedSchool } from '../../support/stored-school';

function generateLosing(dies: (name: TaskName, input: object) => boolean) {
  const inline = inlineRunner(2);
  const runner: TaskRunner = {
    ...inline,
    run: (name, input, report) =>
      dies(name, input) ? Promise.reject(new Error('died')) : inline.run(name, input, report),
  };
  const options = { ...DEFAULT_GENERATE_OPTIONS, until: 'feasible' as const, seed: 1, moves: 2000 };
  return generate({ school: storedSchool(), placements: {}, options, runner });
}

test.each(['allocate', 'arrange', 'merge'])('a thread lost in %s changes nothing', async (task) => {
  let tries = 0;
  const { placements } = await generateLosing((name) => name === task && tries++ === 0);
  expect(tries).toBeGreaterThan(1);
  expect(placements).toEqual((await generateLosing(() => false)).placements);
});

test('an island that dies in every phase costs only itself', async () => {
  const { evaluation } = await generateLosing(
    (_, input) => 'island' in input && input.island === 0,
  );
  expect(evaluation.valid).toBe(true);
});

test('with no island left, the cause is given', async () => {
  await expect(generateLosing(() => true)).rejects.toThrow('died');
});
