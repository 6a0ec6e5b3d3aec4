import { expect } from 'vitest';
import { describeRule, ruleSchema, type RuleBody } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import type { TinySchool } from './tiny-school';

/** Not 1, so that a cost cannot be taken for an amount. */
const WEIGHT = 10;

/** The violations of one more rule, as a must or as a wish. */
export function violationsOf(given: TinySchool, body: RuleBody, must: boolean) {
  const rule = ruleSchema.parse(given.rules.add(body, { must, weight: WEIGHT, active: true }));
  const { index } = given;
  const { brokenMusts, missedWishes } = evaluate(index, given.placements);
  given.rules.rules.pop();
  return {
    sentence: describeRule(rule, index),
    broken: brokenMusts.filter(({ ruleId }) => ruleId === rule.id),
    missed: missedWishes.filter(({ ruleId }) => ruleId === rule.id),
  };
}

/** Checks a rule against the given lessons, both as a must and as a wish. */
export function verify(given: TinySchool, body: RuleBody) {
  const [must, wish] = [true, false].map((strength) => violationsOf(given, body, strength));
  const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
  return {
    reads(sentence: string) {
      expect([must.sentence, wish.sentence]).toEqual([sentence, sentence]);
      return this;
    },
    holds() {
      return this.isMissedBy(0).saying();
    },
    /** A must is broken by `amount`; a wish costs its weight `timesAsWish` times. */
    isMissedBy(amount: number, { timesAsWish = amount } = {}) {
      expect(total(must.broken.map((found) => found.amount))).toBe(amount);
      expect(total(wish.missed.map((found) => found.cost))).toBe(timesAsWish * WEIGHT);
      expect([...must.missed, ...wish.broken]).toEqual([]);
      return this;
    },
    saying(...messages: string[]) {
      expect(must.broken.map(({ message }) => message)).toEqual(messages);
      expect(wish.missed.map(({ message }) => message)).toEqual(messages);
      return this;
    },
    marking(...lessonIds: number[]) {
      expect(new Set(must.broken.flatMap((found) => found.lessonIds))).toEqual(new Set(lessonIds));
      return this;
    },
  };
}
