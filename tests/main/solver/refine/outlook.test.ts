import { compile } from '@main/solver/problem/compile';
import { UNPLACED } from '@main/solver/problem/problem';
import { Random } from '@main/solver/random';
import { Outlook } from '@main/solver/refine/outlook';
import { sizeOf } from '@main/solver/refine/starts';
import { SearchState } from '@main/solver/refine/state';
import { SchoolIndex } from '@shared/model/school-index';
import { RULE_KIND_NAMES, type RuleKindName } from '@shared/rules/catalogue';
import { pairs, range, sum } from '@shared/rules/rule-kind';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomSchool } from '../../../support/random-school';

const WEEK_KINDS: RuleKindName[] = [
  'gaps',
  'earlyStart',
  'minPerDay',
  'maxPerDay',
  'daysPerWeek',
  'span',
  'maxInARow',
  'isolated',
  'evenDays',
];
const seeds = fc.noBias(fc.integer({ min: 0, max: 1e9 }));
const numRuns = 8 * Number(process.env.CHALKLINE_PROPERTY_RUNS ?? 25);

/** A random timetable with every lesson placed, whatever the rules say. */
function scattered(seed: number, kinds: RuleKindName[]) {
  const school = randomSchool(seed, kinds);
  for (const rule of school.rules.slice(1)) rule.must = true;
  const state = new SearchState(compile(new SchoolIndex(school), {}).problem, new Random(seed));
  const { grid, costs, moves, starts, problem } = state;
  for (const lesson of range(0, 5 * problem.lessonCount).map((at) => at % problem.lessonCount)) {
    if (grid.start[lesson] !== UNPLACED || sizeOf(starts, lesson) === 0) continue;
    if (moves.push(lesson, moves.randomStart(lesson), 2) && costs.price()) costs.accept();
    else costs.reject();
  }
  fc.pre(!grid.start.includes(UNPLACED));
  return state;
}

function emptying({ grid, random, problem }: SearchState, check: () => void) {
  for (const lesson of random.shuffle(range(0, problem.lessonCount))) {
    grid.remove(lesson);
    check();
  }
}

it('faults a full week exactly when it breaks a must, and never a part of a sound one', () => {
  const kinds = fc.array(fc.constantFrom(...WEEK_KINDS), { minLength: 1, maxLength: 5 });
  const property = fc.property(seeds, kinds, (seed, mix) => {
    const state = scattered(seed, mix);
    const { offsets } = state.problem.terms;
    const outlook = new Outlook(state.grid);
    const tracks = range(0, state.problem.trackCount);
    const sound = tracks.filter((track) =>
      range(offsets[track], offsets[track + 1]).every((term) => state.costs.amountOf(term) === 0),
    );
    expect(tracks.filter((track) => outlook.shortfall(track) === 0)).toEqual(sound);
    emptying(state, () =>
      expect(sound.filter((track) => outlook.shortfall(track) > 0)).toEqual([]),
    );
  });
  fc.assert(property, { seed: 3, numRuns, endOnFailure: true });
});

it('never bounds a criterion above 0 on a part of a timetable that meets it', () => {
  const kinds = fc.array(fc.constantFrom(...RULE_KIND_NAMES), { minLength: 3, maxLength: 6 });
  const property = fc.property(seeds, kinds, (seed, mix) => {
    const state = scattered(seed, mix);
    const { grid, costs } = state;
    const met = costs.criteria.all.filter((criterion) => criterion.amount(grid, criterion) === 0);
    const bounded = () =>
      costs.criteria.all.filter((criterion) => criterion.bound(grid, criterion) > 0);
    expect(bounded().length).toBe(costs.criteria.all.length - met.length);
    emptying(state, () =>
      expect(bounded().filter((criterion) => met.includes(criterion))).toEqual([]),
    );
  });
  fc.assert(property, { seed: 4, numRuns, endOnFailure: true });
});

it('has the same amount for a criterion as the sum of its pairs, or of its days', () => {
  const kinds = fc.array(fc.constantFrom(...RULE_KIND_NAMES), { minLength: 3, maxLength: 6 });
  const property = fc.property(seeds, kinds, (seed, mix) => {
    const { grid, costs, problem } = scattered(seed, mix);
    for (const criterion of costs.criteria.all) {
      const { pair, onDay, lessons, limit } = criterion;
      const parts = pair
        ? pairs([...lessons]).map(([a, b]) => pair(grid, a, b, limit))
        : onDay && range(0, problem.days).map((day) => onDay(grid, criterion, day));
      if (parts) expect(sum(parts)).toBe(criterion.amount(grid, criterion));
    }
  });
  fc.assert(property, { seed: 5, numRuns, endOnFailure: true });
});
