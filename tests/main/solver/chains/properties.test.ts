import { makeRoom } from '@main/solver/chains/make-room';
import { Random } from '@main/solver/random';
import type { Move } from '@shared/calls/lessons';
import type { ChainGoal } from '@shared/editing/chains/chain';
import { SchoolIndex } from '@shared/model/school-index';
import { placeAt, type Placements } from '@shared/model/timetable';
import { checkRule, RULE_KIND_NAMES, type RuleBody } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { FreeRooms } from '@shared/rules/free-rooms';
import { range } from '@shared/rules/rule-kind';
import { TimetableView } from '@shared/rules/timetable-view';
import { expect, test } from 'vitest';
import { randomSchool } from '../../../support/random-school';
import { sketchSchool } from '../../../support/sketch-school';

function after(placements: Placements, moves: Move[]): Placements {
  const moved = moves.map(({ lessonId, ...place }) => [lessonId, { ...place, locked: false }]);
  return { ...placements, ...Object.fromEntries(moved) };
}

/** By rule and person, how far the musts are broken. */
function brokenByWhom(index: SchoolIndex, placements: Placements) {
  const view = new TimetableView(index, placements);
  const amounts = new Map<string, number>();
  for (const rule of index.school.rules) {
    for (const { amount, person, must = rule.must } of checkRule(rule, view)) {
      const key = `${rule.id}/${person && index.people.indexOf(person)}`;
      if (must) amounts.set(key, (amounts.get(key) ?? 0) + amount);
    }
  }
  return amounts;
}

/** Lessons thrown anywhere: with clashes, locks, broken rules and some in the tray. */
function roughTimetable(index: SchoolIndex, random: Random): Placements {
  const placements: Placements = {};
  for (const lesson of index.lessons.values()) {
    if (random.below(8) === 0) continue;
    const start = {
      day: random.below(index.days),
      period: random.below(index.periods - lesson.length + 1),
    };
    const rooms = new FreeRooms(index, placements, lesson).pick(start);
    placements[lesson.id] = { ...start, ...rooms, locked: random.below(8) === 0 };
  }
  return placements;
}

test('under every kind of rule, each chain reaches its goal and breaks nothing', async () => {
  let offered = 0;
  for (let seed = 0; seed < 4 * RULE_KIND_NAMES.length; seed++) {
    const random = new Random(seed);
    const kinds = [seed, random.below(99), random.below(99)].map(
      (at) => RULE_KIND_NAMES[at % RULE_KIND_NAMES.length],
    );
    const index = new SchoolIndex(randomSchool(seed, kinds));
    const placements = roughTimetable(index, random);
    const before = evaluate(index, placements);
    const brokenBefore = brokenByWhom(index, placements);
    const lessonId = [...index.lessons.keys()].find((id) => !placements[id]?.locked)!;
    const slot = { day: random.below(index.days), period: random.below(index.periods) };
    const goals: ChainGoal[] = [
      { kind: 'slot', lessonId, ...slot },
      ...[before.brokenMusts[0], before.brokenMusts.at(-1)].flatMap((violation) =>
        violation ? { kind: 'violation' as const, violation } : [],
      ),
    ];
    for (const goal of goals) {
      const { chains } = await makeRoom(index, placements, goal, { turns: 1, patient: true });
      offered += chains.length;
      expect(chains).toEqual(
        chains.toSorted(
          (a, b) =>
            a.moves.length - b.moves.length ||
            a.brokenMusts - b.brokenMusts ||
            a.costChange - b.costChange,
        ),
      );
      for (const { moves, costChange } of chains) {
        const [moved, ids] = [after(placements, moves), moves.map((move) => move.lessonId)];
        const { brokenMusts, cost } = evaluate(index, moved);
        expect(new Set(ids).size).toBe(ids.length);
        expect(ids.filter((id) => placements[id]?.locked)).toEqual([]);
        expect(costChange).toBeCloseTo(cost - before.cost);
        if (goal.kind === 'slot') expect(moved[lessonId]).toMatchObject(slot);
        else expect(brokenMusts).not.toContainEqual(goal.violation);
        const ofMoved = brokenMusts.filter(
          ({ ruleId, lessonIds }) => ruleId === null && lessonIds.some((id) => ids.includes(id)),
        );
        expect(ofMoved, `seed ${seed}`).toEqual([]);
        for (const [key, amount] of brokenByWhom(index, moved))
          expect(amount, `seed ${seed}`).toBeLessThanOrEqual(brokenBefore.get(key) ?? 0);
      }
    }
  }
  expect(offered).toBeGreaterThan(500);
});

/** Six lessons in four or six slots, under one must. */
function crampedSchool(random: Random) {
  const who = { of: 'teachers' as const, except: true, ids: [] };
  const pair = { lessons: { by: 'lessons' as const, ids: [2, 5] }, perCourse: false };
  const musts: RuleBody[] = [
    { kind: 'unavailable', who: { ...who, ids: [1] }, slots: [[0, 0]] },
    { kind: 'gaps', who, per: 'week', limit: 0 },
    { kind: 'maxPerDay', who, limit: 2 },
    { kind: 'minPerDay', who, limit: 2, allowEmptyDays: true },
    { kind: 'daysPerWeek', who: { ...who, ids: [1, 2] }, bound: 'atMost', limit: 1 },
    { kind: 'earlyStart', who: { ...who, of: 'groups' }, lateDays: 0 },
    { kind: 'spread', ...pair, minDays: 1, sameDay: 'any' },
    { kind: 'together', ...pair, same: 'start' },
    { kind: 'adjacent', ...pair },
  ];
  return sketchSchool({
    days: 2,
    periods: 2 + random.below(2),
    courses: [1, 1, 2, 2].map((group, at) => ({
      groupIds: [group],
      teacherIds: [1 + random.below(3)],
      lengths: at % 2 === 0 ? [1, 1] : [1 + random.below(2)],
    })),
    musts: [musts[random.below(musts.length)]],
  });
}

/** Every timetable that breaks no must. */
function allValid(index: SchoolIndex): Placements[] {
  let partial: Placements[] = [{}];
  for (const { id, length, people } of index.lessons.values()) {
    const starts = range(0, index.days).flatMap((day) =>
      range(0, index.periods - length + 1).map((period) => placeAt(day, period)),
    );
    const rivals = people.flatMap(({ lessons }) => lessons);
    partial = partial.flatMap((known) =>
      starts
        .filter(({ day, period }) =>
          rivals.every((rival) => {
            const other = known[rival.id];
            if (other?.day !== day) return true;
            return other.period >= period + length || period >= other.period + rival.length;
          }),
        )
        .map((start) => ({ ...known, [id]: start })),
    );
  }
  return partial.filter((placements) => evaluate(index, placements).valid);
}

test('the first chain is as short as brute force finds, and there is none if that finds none', async () => {
  const lengths = new Set<number>();
  for (let seed = 0; seed < 36; seed++) {
    const random = new Random(seed);
    const index = new SchoolIndex(crampedSchool(random));
    const valid = allValid(index);
    if (valid.length === 0) continue;
    const home = structuredClone(valid[random.below(valid.length)]);
    home[6]!.locked = seed % 3 === 0;
    const timeOf = (placements: Placements, id: number) =>
      placements[id] && index.slot(placements[id].day, placements[id].period);
    const distance = (from: Placements, to: Placements) =>
      range(1, 7).filter((id) => timeOf(from, id) !== timeOf(to, id)).length;
    const reachable = valid.filter((one) => !home[6]!.locked || timeOf(one, 6) === timeOf(home, 6));

    async function expectShortest(from: Placements, goal: ChainGoal, ends: Placements[]) {
      const { chains, complete } = await makeRoom(index, from, goal, { turns: Infinity });
      const shortest = Math.min(...ends.map((end) => distance(from, end)));
      expect(complete).toBe(true);
      expect(chains[0]?.moves.length ?? Infinity, `seed ${seed}`).toBe(shortest);
      lengths.add(shortest);
    }

    for (const lessonId of range(1, 6)) {
      for (const slot of range(0, index.days * index.periods)) {
        const [day, period] = [Math.floor(slot / index.periods), slot % index.periods];
        const ends = reachable.filter((one) => timeOf(one, lessonId) === slot);
        await expectShortest(home, { kind: 'slot', lessonId, day, period }, ends);
      }
      const from = { ...home, [lessonId]: undefined };
      const [violation, ...others] = evaluate(index, from).brokenMusts;
      if (others.length === 0)
        await expectShortest(from, { kind: 'violation', violation }, reachable);
    }
  }
  expect([...lengths]).toEqual(expect.arrayContaining([0, 1, 2, 3, 4, 5, Infinity]));
});
