import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocate, migrate } from '@main/solver/allocation/allocate';
import { allocationFitness } from '@main/solver/allocation/fitness';
import type { IslandResult } from '@main/solver/allocation/island';
import { Matrices } from '@main/solver/allocation/matrices';
import { percentile } from '@main/solver/allocation/problem';
import { Random } from '@main/solver/random';
import { createStopFlag } from '@main/solver/stop-flag';
import { THESIS_SETTINGS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS } from '@shared/model/selection';
import { inlineRunner } from '../../../support/inline-runner';
import { anyCourses, ofCourses, sketchSchool } from '../../../support/sketch-school';
import {
  allocationProblem,
  hasThesis,
  thesisIndex,
  thesisTable,
} from '../../../support/thesis-case';

const { weights } = THESIS_SETTINGS;

test("fitness matches the thesis's tables", () => {
  const fitness = (alpha: number, rho: number) =>
    allocationFitness({ alpha, beta: 1, lambda: 1, rho }, weights).toFixed(4);
  expect(fitness(22 / 41, 0)).toBe('0.3610');
  expect(fitness(101 / 102, 1)).toBe('0.9971');
});

test('weights count in proportion', () => {
  const even = { ...weights, alpha: 1, beta: 1, lambda: 1, rho: 1 };
  expect(allocationFitness({ alpha: 1, beta: 1, lambda: 1, rho: 0 }, even)).toBe(0.75);
});

test('a room that seats the xth percentile seats at least x% of the courses', () => {
  const sizes = [40, 10, 30, 20];
  expect([1, 75, 80, 100].map((percent) => percentile(sizes, percent))).toEqual([10, 30, 40, 40]);
});

test('the operators keep every row exact and no cell negative', () => {
  fc.assert(
    fc.property(anyCourses(20), fc.nat(), (courses, seed) => {
      const school = sketchSchool({
        rooms: [{ capacity: 10 }, { capacity: 30 }, {}, {}],
        courses,
        musts: [
          { kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: [1, 2, 3] },
          { kind: 'rooms', lessons: ofCourses(1, 2), roomIds: [4] },
        ],
      });
      const problem = allocationProblem(new SchoolIndex(school), 75);
      const species = new Matrices(problem, weights, new Random(seed));
      const pair = [0, 1].map(() => new Int32Array(species.geneCount));
      for (const genes of pair) species.seed(genes);
      for (let step = 0; step < 30; step++) {
        species.cross(pair[0], pair[1], 0.5);
        species.mutate(pair[step % 2], 1);
      }
      for (const genes of pair) {
        expect(species.measure(genes).lambda).toBe(1);
        expect(genes.every((periods) => periods >= 0)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("each island's best replaces its neighbour's worst", () => {
  const island = (best: number, worst: number) =>
    ({
      best: { genes: Int32Array.of(best) },
      state: { genes: Int32Array.of(best, worst) },
    }) as IslandResult;
  const states = migrate([island(1, 2), island(3, 4), island(5, 6)]);
  expect(states.map(({ genes }) => genes.join())).toEqual(['1,3', '3,5', '5,1']);
});

describe.skipIf(!hasThesis)("the reconstruction of the thesis's 46 courses", () => {
  test('Figure A.8 scores as printed', () => {
    const index = thesisIndex();
    expect(index.school.courses).toHaveLength(46);
    const species = new Matrices(allocationProblem(index, 100), weights, new Random(1));
    const measures = species.measure(Int32Array.from(thesisTable('figure-a8.csv').flat()));
    expect(measures).toMatchObject({ usedCells: 64, slotsNeeded: 68, beta: 1, lambda: 1, rho: 0 });
    expect(allocationFitness(measures, weights)).toBeCloseTo(0.5, 10);
  });

  test.each([
    { seed: 1, islands: 1 },
    { seed: 2, islands: 1 },
    { seed: 3, islands: 3 },
  ])('phase 1 reaches ρ = 1 and 0.997 at the 75th percentile: %o', async ({ seed, islands }) => {
    const { best, measures } = await allocate(allocationProblem(thesisIndex(), 75), {
      settings: THESIS_SETTINGS,
      seed,
      runner: inlineRunner(islands),
      report() {},
      budget: { work: Infinity, deadline: Infinity, stop: createStopFlag() },
    });
    expect(measures).toMatchObject({ beta: 1, lambda: 1, rho: 1 });
    expect(best.fitness).toBeGreaterThanOrEqual(0.997);
  });
});
