import { compile } from '@main/solver/problem/compile';
import { Grid } from '@main/solver/problem/grid';
import { UNPLACED } from '@main/solver/problem/problem';
import { Random } from '@main/solver/random';
import { Costs } from '@main/solver/refine/costs';
import { Moves } from '@main/solver/refine/moves';
import { listStarts, sizeOf } from '@main/solver/refine/starts';
import { SchoolIndex } from '@shared/model/school-index';
import { RULE_KIND_NAMES, type RuleKindName } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { sum } from '@shared/rules/rule-kind';
import { RoomChoices } from '@shared/rules/room-choices';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSchool } from '../../../support/random-school';

/** Makes random moves, keeps some and undoes the rest. Answers the kinds seen broken on the way. */
function walk(seed: number, kinds: RuleKindName[]) {
  const index = new SchoolIndex(randomSchool(seed, kinds));
  const rooms = new RoomChoices(index);
  // The solver leaves out a must that no room can meet, since no move changes it.
  fc.pre([...index.lessons.values()].every((lesson) => rooms.suitable(lesson)[0].broken === 0));
  const { problem, toPlacements } = compile(index, {});
  const [grid, starts, random] = [new Grid(problem), listStarts(problem), new Random(seed)];
  const [costs, moves] = [new Costs(grid), new Moves(grid, starts, random)];
  const move = (lesson: number) => {
    const draw = random.below(10);
    if (draw < 2 || grid.start[lesson] === UNPLACED)
      return moves.push(lesson, moves.randomStart(lesson), 3);
    if (draw < 5) return moves.changeVenue(lesson, moves.randomVenue(lesson));
    if (draw < 9) return moves.shift(lesson, moves.randomStart(lesson), 8, draw < 7);
    grid.removeRing(lesson);
    return true;
  };
  const seen = new Set<string>();
  for (let step = 0; step <= 200; step++) {
    const lesson = random.below(problem.lessonCount);
    const priced =
      sizeOf(starts, lesson) > 0 && move(lesson) && costs.price(random.below(8) ? Infinity : 0);
    if (priced && random.below(4) > 0) costs.accept();
    else costs.reject();
    if (step % 20 !== 0) continue;
    const { brokenMusts, missedWishes, cost } = evaluate(index, toPlacements(grid));
    expect(costs.broken).toBe(sum(brokenMusts.map(({ amount }) => amount)));
    expect(costs.cost).toBeCloseTo(cost, 6);
    for (const { kind } of [...brokenMusts, ...missedWishes]) seen.add(kind);
  }
  return seen;
}

const seeds = fc.noBias(fc.integer({ min: 0, max: 1e9 }));
const numRuns = Number(process.env.CHALKLINE_PROPERTY_RUNS ?? 25);

describe('the incremental cost equals the plain one after any run of moves and undos', () => {
  it.each(RULE_KIND_NAMES)('for %s', (kind) => {
    let breached = 0;
    const property = fc.property(
      seeds,
      (seed) => void (breached += Number(walk(seed, [kind, kind]).has(kind))),
    );
    fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
    expect(breached).toBeGreaterThan(0);
  });

  it('for any mix of kinds', () => {
    const kinds = fc.array(fc.constantFrom(...RULE_KIND_NAMES), { minLength: 8, maxLength: 25 });
    const property = fc.property(seeds, kinds, (seed, mix) => void walk(seed, mix));
    fc.assert(property, { seed: 2, numRuns: 4 * numRuns, endOnFailure: true });
  });
});
