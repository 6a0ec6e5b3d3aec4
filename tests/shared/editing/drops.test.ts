import { describe, expect, test } from 'vitest';
import { Random } from '@main/solver/random';
import { Drops, type Drop } from '@shared/editing/drops';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import { placeAt, type Placements } from '@shared/model/timetable';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate, type Evaluation } from '@shared/rules/evaluate';
import { Ledger } from '@shared/rules/ledger';
import { range, sum } from '@shared/rules/rule-kind';
import { randomSchool } from '../../support/random-school';
import { scatter } from '../../support/scatter';
import { sketchSchool } from '../../support/sketch-school';
import { LAB_1, LAB_2, storedSchool } from '../../support/stored-school';

function dropped(placements: Placements, { moves }: Drop): Placements {
  const after = { ...placements };
  for (const { lessonId, ...to } of moves ?? []) after[lessonId] = { ...to, locked: false };
  return after;
}

/** The verdict that three whole evaluations give. */
function plainVerdict(index: SchoolIndex, before: Placements, after: Placements, ids: number[]) {
  const lifted = { ...before, ...Object.fromEntries(ids.map((id) => [id, undefined])) };
  const [now, then, without] = [before, after, lifted].map((one) => evaluate(index, one));
  const broken = ({ brokenMusts }: Evaluation, id: number | null) =>
    sum(brokenMusts.filter(({ ruleId }) => ruleId === id).map(({ amount }) => amount));
  const clashes = then.brokenMusts.some(({ kind, ruleId, lessonIds }) =>
    ruleId === null
      ? kind !== 'eligibility' && lessonIds.some((id) => ids.includes(id))
      : broken(then, ruleId) > Math.min(broken(now, ruleId), broken(without, ruleId)),
  );
  if (clashes) return { verdict: 'clash', cost: 0 };
  const cost = then.cost - now.cost;
  return { verdict: cost > 1e-5 ? 'worse' : 'free', cost };
}

test('the hint for a slot equals what the plain rules say after the drop', () => {
  const seen = { free: 0, worse: 0, clash: 0, swaps: 0, tied: 0 };
  for (const seed of range(0, RULE_KIND_NAMES.length * 6)) {
    const random = new Random(seed + 1);
    const kinds = [seed, random.below(100), random.below(100)].map(
      (at) => RULE_KIND_NAMES[at % RULE_KIND_NAMES.length],
    );
    const index = new SchoolIndex(randomSchool(seed, seed % 5 ? kinds : [...kinds, 'together']));
    const placements = scatter(index, random, seed % 3 ? 0.5 : 0.9);
    const movable = [...index.lessons.values()].filter(({ id }) => !placements[id]?.locked);
    const drops = new Drops(new Ledger(index), placements, movable[random.below(movable.length)]);
    const roomId = seed % 4 === 3 ? 1 + random.below(5) : undefined;
    for (const slot of range(0, index.days * index.periods)) {
      const [day, period] = [Math.floor(slot / index.periods), slot % index.periods];
      const drop = drops.at({ day, period, roomId });
      if (!drop.moves) {
        expect(drops.carried.some(({ length }) => period + length > index.periods)).toBe(true);
        continue;
      }
      const after = dropped(placements, drop);
      const ids = [...drops.carried, ...drop.swapped].map(({ id }) => id);
      const plain = plainVerdict(index, placements, after, ids);
      expect(drop.verdict, `seed ${seed}, slot ${slot}`).toBe(plain.verdict);
      expect(drop.cost).toBeCloseTo(plain.cost, 4);
      expect(drop.reasons.length > 0).toBe(drop.verdict !== 'free');
      expect(after[drops.lesson.id]).toMatchObject({ day, period });
      expect(drop.moves.filter(({ lessonId }) => placements[lessonId]?.locked)).toEqual([]);
      seen[drop.verdict]++;
      seen.swaps += Number(drop.swapped.length > 0);
      seen.tied += Number(drops.carried.length > 1);
    }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(30);
});

describe('a drop', () => {
  function drop(school: School, placements: Placements, id: number, ...aim: number[]) {
    const index = new SchoolIndex(school);
    const [day, period, roomId] = aim;
    const drops = new Drops(new Ledger(index), placements, index.lessons.get(id)!);
    const made = drops.at({ day, period, roomId });
    return { ...made, after: dropped(placements, made) };
  }
  const course = (teacher: number, group = 1, lengths = [1]) => ({
    subject: `S${teacher}`,
    teacherIds: [teacher],
    groupIds: [group],
    lengths,
  });
  const courses = [course(1), course(2), course(3, 1, [2]), course(4, 2)];
  const school = sketchSchool({ courses });

  test('swaps a double with two singles', () => {
    const start = { 1: placeAt(0, 0), 2: placeAt(0, 1), 3: placeAt(1, 2) };
    expect(drop(school, start, 3, 0, 0)).toMatchObject({
      verdict: 'free',
      after: { 1: placeAt(1, 2), 2: placeAt(1, 3), 3: placeAt(0, 0) },
    });
  });

  test('lets a double step over its neighbour', () => {
    const { after } = drop(school, { 3: placeAt(0, 0), 1: placeAt(0, 2) }, 3, 0, 1);
    expect(after).toEqual({ 1: placeAt(0, 0), 3: placeAt(0, 1) });
  });

  test('clashes, and says with whom, when the other lesson cannot come back', () => {
    const away = sketchSchool({
      courses,
      musts: [{ kind: 'unavailable', who: only('teachers', 2), slots: [[0, 0]] }],
    });
    expect(drop(away, { 1: placeAt(0, 0), 2: placeAt(1, 0) }, 1, 1, 0)).toMatchObject({
      verdict: 'clash',
      reasons: ['G1 has S2 (G1, T2) on Tue period 1'],
      noSwap: 'T2 is unavailable for S2 (G1, T2) on Mon period 1',
      after: { 1: placeAt(1, 0), 2: placeAt(1, 0) },
    });
  });

  test('takes tied lessons along, both ways', () => {
    const tied = sketchSchool({
      courses,
      musts: [
        {
          kind: 'together',
          lessons: { by: 'lessons', ids: [1, 4] },
          perCourse: false,
          same: 'start',
        },
      ],
    });
    const start = { 1: placeAt(0, 0), 4: placeAt(0, 0), 2: placeAt(1, 0) };
    const swapped = { 1: placeAt(1, 0), 4: placeAt(1, 0), 2: placeAt(0, 0) };
    expect(drop(tied, start, 1, 1, 0).after).toEqual(swapped);
    expect(drop(tied, start, 2, 0, 0).after).toEqual(swapped);
  });

  test('takes a free room, unless it is aimed at a room', () => {
    const start = { 3: placeAt(0, 0, LAB_1), 4: placeAt(1, 0, LAB_1) };
    expect(drop(storedSchool(), start, 4, 0, 0).after[4]).toEqual(placeAt(0, 0, LAB_2));
    expect(drop(storedSchool(), start, 4, 0, 0, LAB_1).after).toEqual({
      3: placeAt(1, 0, LAB_1),
      4: placeAt(0, 0, LAB_1),
    });
  });
});
