import { expect, test } from 'vitest';
import { Random } from '@main/solver/random';
import { SchoolIndex } from '@shared/model/school-index';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { Ledger } from '@shared/rules/ledger';
import { randomSchool } from '../../support/random-school';
import { scatter } from '../../support/scatter';

test('after any moves, the ledger says word for word what a whole evaluation says', () => {
  for (let seed = 1; seed <= 25; seed++) {
    const index = new SchoolIndex(randomSchool(seed, RULE_KIND_NAMES));
    const [random, ledger] = [new Random(seed), new Ledger(index)];
    let placements = scatter(index, random, 0.9);
    for (let step = 0; step < 10; step++) {
      expect(ledger.evaluate(placements)).toEqual(evaluate(index, placements));
      placements = { ...placements, ...scatter(index, random, 0.08) };
      if (step % 3 === 0) delete placements[1 + random.below(12)];
    }
  }
});
