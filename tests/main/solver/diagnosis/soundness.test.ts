import { expect, test } from 'vitest';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { Demands } from '@main/solver/diagnosis/demands';
import { prove } from '@main/solver/diagnosis/exact/prove';
import { generate } from '@main/solver/generate';
import { Random } from '@main/solver/random';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { range } from '@shared/rules/rule-kind';
import { inlineRunner } from '../../../support/inline-runner';
import { randomSchool } from '../../../support/random-school';

const SEEDS = 80;
const KINDS_EACH = 12;

/** A random school under those of its musts that a short search met, with that timetable, some of it locked. */
async function solvedSchool(seed: number) {
  const random = new Random(seed);
  const drawn = randomSchool(seed, random.shuffle([...RULE_KIND_NAMES]).slice(0, KINDS_EACH));
  let school = { ...drawn, rules: drawn.rules.map((it, at) => ({ ...it, must: at > 0 })) };
  const options = { ...DEFAULT_GENERATE_OPTIONS, method: 'refine' as const, seed, moves: 3000 };
  for (;;) {
    const { placements, evaluation } = await generate({
      school,
      placements: {},
      options,
      runner: inlineRunner(),
      checks: false,
    });
    if (evaluation.valid) {
      for (const placement of Object.values(placements)) placement.locked = !random.below(5);
      return { index: new SchoolIndex(school), placements };
    }
    const musts = school.rules.filter(({ must }) => must);
    if (musts.length === 0) return null;
    const broken = musts.find(({ id }) => evaluation.brokenMusts.some((it) => it.ruleId === id));
    const dropped = broken ?? musts[random.below(musts.length)];
    school = { ...school, rules: school.rules.filter((rule) => rule !== dropped) };
  }
}

test('neither the checks nor the exact solver call a school with a valid timetable impossible', async () => {
  const kinds = new Set();
  for (const seed of range(1, SEEDS + 1)) {
    const solved = await solvedSchool(seed);
    if (!solved) continue;
    const { index, placements } = solved;
    expect(evaluate(index, placements).valid).toBe(true);
    const proofs = findImpossibilities(index, placements).map(({ message }) => message);
    expect(proofs, `seed ${seed}`).toEqual([]);
    const all = new Demands(index, placements);
    const whole = { lessons: [...index.lessons.values()], demands: all.all };
    const part = { ...whole, lessons: whole.lessons.filter(({ id }) => (id + seed) % 3) };
    for (const core of [whole, part])
      expect(await prove(core, all, 1), `seed ${seed}`).not.toBe('impossible');
    for (const { must, kind } of index.school.rules) if (must) kinds.add(kind);
  }
  expect(RULE_KIND_NAMES.filter((kind) => !kinds.has(kind))).toEqual([]);
});
