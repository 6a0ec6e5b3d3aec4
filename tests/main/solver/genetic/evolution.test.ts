import { expect, test } from 'vitest';
import { evolve, type Species } from '@main/solver/genetic/evolution';
import { adaptedSize, selectionPressure } from '@main/solver/genetic/tournament';
import { Random } from '@main/solver/random';
import { createStopFlag, raise } from '@main/solver/stop-flag';
import { THESIS_SETTINGS, type GeneticSettings } from '@shared/generation';

const BITS = 200;

/** Evolves a string of bits towards all ones. */
function run(settings: Partial<GeneticSettings>, budget = {}) {
  const random = new Random(1);
  const species: Species = {
    geneCount: BITS,
    workPerChild: 1,
    work: 0,
    seed: (genes) => genes.forEach((_, at) => (genes[at] = random.below(2))),
    cross(first, second, rate) {
      if (random.fraction() >= rate) return false;
      first.set(second.subarray(0, random.below(BITS)));
      return true;
    },
    mutate(genes, rate) {
      if (random.fraction() >= rate) return false;
      genes[random.below(BITS)] ^= 1;
      return true;
    },
    judge(individual) {
      individual.fitness = individual.genes.reduce((sum, bit) => sum + bit) / BITS;
      individual.flaws = 0;
    },
  };
  const history: number[] = [];
  const evolved = evolve({
    species,
    settings: { ...THESIS_SETTINGS, generations: 40, ...settings },
    random,
    budget: { work: Infinity, deadline: Infinity, stop: createStopFlag(), ...budget },
    onGeneration: (_, { fitness }) => history.push(fitness),
  });
  return { ...evolved, history, work: species.work };
}

const everFalls = (history: number[]) => history.some((fitness, at) => fitness < history[at - 1]);

test('it ends at the last generation, or as soon as it reaches the target', () => {
  expect(run({}).generation).toBe(40);
  const { history } = run({ generations: 5000, targetFitness: 0.8 });
  expect(history.findIndex((fitness) => fitness >= 0.8)).toBe(history.length - 1);
});

test('it ends within one child of its work', () => {
  const { work } = run({ generations: 5000 }, { work: 900 });
  expect(work).toBeGreaterThanOrEqual(900);
  expect(work).toBeLessThan(902);
});

test('a raised flag or a past deadline still gives a judged member', () => {
  const stop = createStopFlag();
  raise(stop);
  for (const budget of [{ stop }, { deadline: 0 }]) {
    const { generation, best } = run({}, budget);
    expect(generation).toBe(0);
    expect(best.fitness).toBeGreaterThan(0);
  }
});

test('fitness falls only without an elite, and the answer is the best ever seen', () => {
  const drifting = { population: 4, tournamentSize: 1, mutationRate: 1, generations: 200 };
  expect(everFalls(run({ ...drifting, replacement: 'random' }).history)).toBe(false);
  expect(everFalls(run({ ...drifting, replacement: 'worst' }).history)).toBe(false);
  const { history, best } = run({ ...drifting, elitism: false });
  expect(everFalls(history)).toBe(true);
  expect(best.fitness).toBe(Math.max(...history));
});

test.each<Partial<GeneticSettings>>([
  { population: 20 },
  { crossoverRate: 0.9 },
  { mutationRate: 0.9 },
  { tournamentSize: 2 },
  { adaptTournament: true },
  { replacement: 'worst' },
])('%o changes a run that is otherwise repeatable', (setting) => {
  expect(run(setting).history).toEqual(run(setting).history);
  expect(run(setting).history).not.toEqual(run({}).history);
});

test('equation 3.5 is near the expected best of n normal draws', () => {
  expect(selectionPressure(2)).toBeCloseTo(0.564, 1);
  expect(selectionPressure(10)).toBeCloseTo(1.539, 1);
});

test('an adapted tournament grows from a pair to its full size', () => {
  expect([0, 0.5, 1].map((progress) => adaptedSize(10, progress))).toEqual([2, 4, 10]);
  expect(adaptedSize(1, 0.5)).toBe(1);
});
