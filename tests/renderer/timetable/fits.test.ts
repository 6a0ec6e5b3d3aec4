import { SchoolIndex } from '@shared/model/school-index';
import { placeAt, type Placements } from '@shared/model/timetable';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate, type Evaluation } from '@shared/rules/evaluate';
import { sum } from '@shared/rules/rule-kind';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitFinder } from '../../../src-renderer/timetable/fit/fits';
import { lessonScope } from '../../../src-renderer/timetable/fit/lesson-scope';
import { randomSchool } from '../../support/random-school';

const number = fc.nat(1000);
const spots = fc.array(fc.tuple(number, number, number), { minLength: 40, maxLength: 40 });

function scatter(index: SchoolIndex, drawn: number[][]): Placements {
  return Object.fromEntries(
    [...index.lessons.values()].map(({ id, length }, at) => {
      const [day, period, room] = drawn[at];
      return [id, placeAt(day % index.days, period % (index.periods - length + 1), 1 + (room % 4))];
    }),
  );
}

/** Clashes are left out, since those over a room are found apart from the scope. */
function broken({ brokenMusts }: Evaluation) {
  return sum(brokenMusts.filter(({ kind }) => kind !== 'clash').map(({ amount }) => amount));
}

test.each(RULE_KIND_NAMES)('under %s, a move changes the scope as it does the school', (kind) => {
  const property = fc.property(number, number, spots, spots, (seed, pick, first, second) => {
    const index = new SchoolIndex(randomSchool(seed, [kind]));
    const lesson = [...index.lessons.values()][pick % index.lessons.size];
    const before = scatter(index, first);
    const after = { ...before, [lesson.id]: scatter(index, second)[lesson.id] };
    const [whole, scoped] = [index, lessonScope(index, lesson)].map((view) => {
      const [from, to] = [evaluate(view, before), evaluate(view, after)];
      return { broken: broken(to) - broken(from), cost: to.cost - from.cost };
    });
    expect(scoped.broken).toBe(whole.broken);
    expect(scoped.cost).toBeCloseTo(whole.cost, 4);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a slot is a clash where the lesson would meet another of its people', () => {
  const property = fc.property(number, spots, (seed, drawn) => {
    const index = new SchoolIndex(randomSchool(seed, []));
    const placements = scatter(index, drawn);
    const [lesson] = index.lessons.values();
    const fitAt = fitFinder(index, placements, lesson);
    for (const other of lesson.people.flatMap(({ lessons }) => lessons)) {
      const { day, period } = placements[other.id]!;
      if (other !== lesson) expect(fitAt(index.slot(day, period)).verdict).toBe('clash');
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
