import type { Person } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import type { Rule, RuleOf } from '@shared/rules/catalogue';
import { eachOne, type Parts } from './restate';
import type { Target } from './target';

/** FET heeds only the first list of unavailable times for a teacher or set, so the musts are joined. */
export function joinUnavailable(target: Target): Map<Rule, Parts> {
  const rules = target.index.school.rules.filter(
    (rule): rule is RuleOf<'unavailable'> => rule.kind === 'unavailable' && rule.who.of !== 'rooms',
  );
  const restated = new Map<Rule, Parts>(rules.map((rule) => [rule, []]));
  const lists = rules.flatMap((rule) => eachOne(rule.who, target).map((id) => ({ rule, id })));
  for (const own of Map.groupBy(lists, ({ rule, id }) => `${rule.who.of} ${id}`).values()) {
    const all = own.map(({ rule }) => rule);
    const musts = all.filter(({ must, active }) => must && active);
    const joined = musts.length > 0 ? musts : [all[0]];
    const slots = joined.flatMap((rule) => rule.slots);
    const who = only(all[0].who.of, own[0].id);
    restated.get(joined[0])?.push({ kind: 'unavailable', who, slots });
    for (const rule of all) if (!joined.includes(rule)) restated.get(rule)?.push(null);
  }
  return restated;
}

const MOST_LIMITS = 2;

/**
 * FET holds two limits of one kind on a person's day, not counting any that a heavier one implies.
 * These are the lightest wishes, which would be one too many.
 */
export function surplusLimits({ index }: Target): Set<Rule> {
  const heaviestFirst = index.school.rules
    .filter((rule) => rule.kind === 'maxPerDay' || rule.kind === 'maxInARow')
    .filter(({ active }) => active)
    .sort(
      (a, b) =>
        Number(b.must) - Number(a.must) || (a.must ? 0 : b.weight - a.weight) || a.limit - b.limit,
    );
  const surplus = new Set<Rule>();
  for (const rules of Map.groupBy(heaviestFirst, ({ kind, tag }) => `${kind} ${tag}`).values()) {
    const held = new Map<Person, number[]>();
    const limitsOf = (person: Person): number[] => held.get(person) ?? [];
    for (const rule of rules) {
      const bound = index
        .selectPeople(rule.who)
        .filter((person) => limitsOf(person).every((limit) => limit > rule.limit));
      if (bound.some((person) => limitsOf(person).length === MOST_LIMITS)) surplus.add(rule);
      else for (const person of bound) held.set(person, [...limitsOf(person), rule.limit]);
    }
  }
  return surplus;
}
