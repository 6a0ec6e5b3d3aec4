import { exampleSchool } from '@main/formats/spreadsheet/example';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { compile } from '@main/solver/problem/compile';
import { UNPLACED } from '@main/solver/problem/problem';
import { Random } from '@main/solver/random';
import { Clock } from '@main/solver/refine/clock';
import { cross } from '@main/solver/refine/crossover';
import { Population } from '@main/solver/refine/population';
import { Reach } from '@main/solver/refine/reach';
import { SEARCH_NAMES, Searches } from '@main/solver/refine/searches';
import { SearchState } from '@main/solver/refine/state';
import { createStopFlag } from '@main/solver/stop-flag';
import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { range } from '@shared/rules/rule-kind';
import { describe, expect, it } from 'vitest';

const example = chooseTeachers((await exampleSchool()).school, {});
// Only wishes that all three searches can see.
const rules = example.rules.filter(({ must, kind }) => must || kind === 'spread');
const index = new SchoolIndex({ ...example, rules });
const { problem, toSolution, toPlacements } = compile(index, {});

function validIsland(seed: number) {
  const state = new SearchState(problem, new Random(seed));
  new Reach(state, () => true).run(toSolution({}));
  const clock = new Clock({ stop: createStopFlag(), endsAt: 0, moves: 1e9 });
  const searches = new Searches(state, clock, (moves) => (clock.advance(moves), true));
  return { state, searches };
}

it.each(SEARCH_NAMES)(
  '"%s" lowers the cost, by the plain rules too, and breaks no must',
  (name) => {
    const { state, searches } = validIsland(1);
    const first = state.best.copy();
    searches.tidy();
    state.best.forget();
    state.adopt(first);
    searches.run(name, 100);
    const { valid, cost } = evaluate(index, toPlacements(state.best));
    expect(valid).toBe(true);
    expect(cost).toBeCloseTo(state.best.cost);
    expect(cost).toBeLessThan(first.cost / 2);
  },
);

it('crosses two timetables into one with no clash, which repair makes valid', () => {
  const { state, searches } = validIsland(1);
  const [base, donor] = [state.best.copy(), validIsland(2).state.best];
  for (const seed of range(0, 6)) {
    const child = cross(problem, base, donor, new Random(seed));
    const placed = range(0, problem.lessonCount).filter(
      (lesson) => child.start[lesson] !== UNPLACED,
    );
    const notBase = placed.filter((lesson) => child.start[lesson] !== base.start[lesson]);
    expect(notBase.length).toBeGreaterThan(0);
    expect(notBase.length).toBeLessThan(placed.length);
    expect(notBase.filter((lesson) => child.start[lesson] !== donor.start[lesson])).toEqual([]);
    const { brokenMusts } = evaluate(index, toPlacements(child));
    expect(brokenMusts.filter(({ kind }) => kind === 'clash')).toEqual([]);

    expect(searches.repair(child, 2000)).toBe(true);
    expect(evaluate(index, toPlacements(state.grid)).valid).toBe(true);
  }
});

describe('a population', () => {
  const member = (slot: number, cost: number) => ({
    start: Int32Array.of(slot),
    venue: Int32Array.of(0),
    broken: 0,
    cost,
  });

  it('keeps its elite until one as good comes', () => {
    const population = new Population(member(0, 1));
    for (const slot of range(1, 20)) population.admit(member(slot, 2));
    expect(population.elite).toEqual(member(0, 1));
    population.admit(member(30, 1));
    expect(population.elite).toEqual(member(30, 1));
  });

  it('has no parents until it holds two different timetables', () => {
    const population = new Population(member(0, 2));
    population.admit(member(0, 2));
    expect(population.parents(new Random(1))).toBeNull();
    population.admit(member(1, 1));
    expect(population.parents(new Random(1))).toEqual([member(1, 1), member(0, 2)]);
  });
});

it('gives a thread the compiled school itself, not a copy', () => {
  const { weight } = structuredClone(problem).criteria;
  const kept = problem.criteria.weight[0];
  problem.criteria.weight[0] = 123;
  expect(weight[0]).toBe(123);
  problem.criteria.weight[0] = kept;
});
