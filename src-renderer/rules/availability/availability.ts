import type { Id } from '@shared/model/basics';
import type { SchoolIndex } from '@shared/model/school-index';
import type { RuleOf } from '@shared/rules/catalogue';
import type { Collection } from '../forms/fields';

type Unavailable = RuleOf<'unavailable'>;

/** By id, the rule that painting edits: the first active must that names just that one. */
export function ownRules(index: SchoolIndex, of: Collection): Map<Id, Unavailable> {
  const found = new Map<Id, Unavailable>();
  for (const rule of index.school.rules) {
    if (rule.kind !== 'unavailable' || !rule.active || !rule.must) continue;
    const { who } = rule;
    if (who.of === of && !who.except && who.ids.length === 1 && !found.has(who.ids[0]))
      found.set(who.ids[0], rule);
  }
  return found;
}

/** Every rule of unavailability on this teacher or room, or on all of this group's students. */
export function rulesCovering(index: SchoolIndex, of: Collection, id: Id): Unavailable[] {
  const members =
    of === 'groups' ? index.unitsOf(id).map(({ groupIds }) => groupIds) : [new Set([id])];
  return index.school.rules
    .filter((rule) => rule.kind === 'unavailable')
    .filter(
      ({ who }) =>
        who.of === of &&
        members.every((ids) => who.ids.some((listed) => ids.has(listed)) !== who.except),
    );
}
