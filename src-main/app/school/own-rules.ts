import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Rule, RuleBody } from '@shared/rules/catalogue';
import type { RuleColumn } from '@shared/tables/rule-columns';
import type { SchoolDraft } from './school-draft';

type Strength = Pick<Rule, 'must' | 'weight' | 'firm'>;
export const MUST: Strength = { must: true, weight: 1 };

/** The rule for all but these teachers, groups, rooms or courses; null if that is for nobody. */
function without(rule: Rule, ownerIds: Id[], draft: SchoolDraft): Rule | null {
  const less = (ids: Id[], gone: Id[]): Id[] => [...new Set(ids).difference(new Set(gone))];
  if ('who' in rule) {
    const ids = less(rule.who.ids, ownerIds);
    return ids.length > 0 ? ({ ...rule, who: { ...rule.who, ids } } as Rule) : null;
  }
  if (rule.kind !== 'rooms' || rule.lessons.by === 'match') return rule;
  const lessonIds = (id: Id): Id[] =>
    draft.allCourses.get(id)?.lessons.map((each) => each.id) ?? [];
  const ids = less(
    rule.lessons.ids,
    rule.lessons.by === 'courses' ? ownerIds : ownerIds.flatMap(lessonIds),
  );
  return ids.length > 0 ? { ...rule, lessons: { ...rule.lessons, ids } } : null;
}

/** Courses that ask for the same rooms share one rule, as they do after an import. */
function joinRoomRules(kept: Rule[], added: Rule[]): Rule[] {
  const rules = [...kept];
  const places = new Map<string, number>();
  const keyOf = (rule: Rule): string | null =>
    rule.kind === 'rooms' && rule.lessons.by === 'courses'
      ? JSON.stringify([rule.must, rule.weight, rule.firm, rule.active, rule.roomIds.toSorted()])
      : null;
  const courseIds = (rule: Rule): Id[] =>
    rule.kind === 'rooms' && rule.lessons.by === 'courses' ? rule.lessons.ids : [];
  for (const [at, rule] of kept.entries()) places.set(keyOf(rule) ?? '', at);
  for (const rule of added) {
    const key = keyOf(rule);
    const at = key === null ? rules.length : remember(places, key, () => rules.length);
    const twin = rules.at(at);
    if (twin?.kind !== 'rooms') rules.push(rule);
    else
      rules[at] = {
        ...twin,
        lessons: { by: 'courses', ids: [...courseIds(twin), ...courseIds(rule)] },
      };
  }
  return rules;
}

/**
 * Sets cells of a column that stands for rules: by owner's id, the new rule, or null for none. A
 * rule that the owner shared goes on holding for the others, and a replaced one lends its strength.
 */
export function setOwnRules<Shown extends Rule>(
  draft: SchoolDraft,
  column: RuleColumn<Shown>,
  bodies: Map<Id, RuleBody | null>,
  strength: Strength,
): void {
  if (bodies.size === 0) return;
  const waiting = new Map(bodies);
  const strengths = new Map<Id, Strength>();
  const kept = draft.allRules.flatMap((rule): Rule | Rule[] => {
    const owners = column.shows(rule) ? column.owners(rule).filter((id) => bodies.has(id)) : [];
    if (owners.length === 0) return rule;
    const { must, weight, firm } = rule;
    for (const id of owners)
      remember(strengths, id, () => ({ must, weight, ...(firm && { firm }) }));
    const rest = without(rule, owners, draft);
    const body = waiting.get(owners[0]);
    if (rest || !body) return rest ?? [];
    waiting.delete(owners[0]);
    return { ...rule, ...body } as Rule;
  });
  const added = [...waiting].flatMap(([id, body]): Rule[] =>
    body
      ? [{ id: draft.newRuleId(), ...(strengths.get(id) ?? strength), active: true, ...body }]
      : [],
  );
  draft.allRules = joinRoomRules(kept, added);
}
