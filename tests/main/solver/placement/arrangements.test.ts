import { expect, test } from 'vitest';
import { evolve } from '@main/solver/genetic/evolution';
import { Arrangements } from '@main/solver/placement/arrangements';
import { frameGrid, NO_ROOM, surchargeTables, type Grid } from '@main/solver/placement/grid';
import { Random } from '@main/solver/random';
import { createStopFlag } from '@main/solver/stop-flag';
import { DEFAULT_GENETIC_SETTINGS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { ofCourses, singles, sketchSchool } from '../../../support/sketch-school';
import { allocationProblem } from '../../../support/thesis-case';

const { weights } = DEFAULT_GENETIC_SETTINGS;

/** One block, whose first two courses need one of two rooms. */
function gridOf(lengths: number[][], allocation: number[]) {
  const school = sketchSchool({
    rooms: [{}, {}],
    courses: lengths.map((lengths) => ({ lengths })),
    musts: [{ kind: 'rooms', lessons: ofCourses(1, 2), roomIds: [1, 2] }],
  });
  const problem = allocationProblem(new SchoolIndex(school), 100);
  const row = Int32Array.from(allocation);
  return frameGrid(problem, problem.blocks[0], row, surchargeTables(problem));
}

test("a block has as many slots as its longest course or its row's maximum", () => {
  expect(gridOf([singles(4), singles(2)], [3, 3]).bands).toEqual(singles(4));
  expect(gridOf([singles(4), singles(2)], [5, 1]).bands).toEqual(singles(5));
});

test('doubles that share a room get a band each', () => {
  expect(gridOf([[2], [2, 1]], [5, 0]).bands).toEqual([2, 2, 1]);
});

test('each course that needs no room has a column of its own', () => {
  expect(gridOf([[1], [1], [1, 1], [1]], [2, 0]).columnRooms).toEqual([0, NO_ROOM, NO_ROOM]);
});

/** Two courses of three lessons, each dealt the room that the other prefers. */
const crossed: Grid = {
  lengths: singles(6),
  courseOf: [0, 0, 0, 1, 1, 1],
  courses: 2,
  columnRooms: [0, 1],
  dealt: [0, 0, 0, 1, 1, 1],
  surcharges: [0, 0, 0, 1, 1, 1].map((course) => Float32Array.of(1 - course, course)),
  bands: singles(3),
};

test('μ counts slots with no course twice, and ε filled cells in a preferred room', () => {
  const [rows, columns] = [
    [0, 0, 1, 1, 2, 2],
    [0, 1, 0, 1, 0, 1],
  ];
  const species = new Arrangements(crossed, weights, new Random(1));
  const genes = Int32Array.from([...rows, ...columns]);
  expect(species.measure(genes)).toMatchObject({ mu: 1 / 3, epsilon: 2 / 6 });
});

test('evolution brings ε from 0 to 1', () => {
  const random = new Random(1);
  const species = new Arrangements(crossed, weights, random);
  const epsilons: number[] = [];
  const { best } = evolve({
    species,
    settings: DEFAULT_GENETIC_SETTINGS,
    random,
    budget: { work: Infinity, deadline: Infinity, stop: createStopFlag() },
    onGeneration: (_, { genes }) => epsilons.push(species.measure(genes).epsilon),
  });
  expect(epsilons[0]).toBe(0);
  expect(species.measure(best.genes)).toEqual({ mu: 1, epsilon: 1, flaws: 0 });
});
