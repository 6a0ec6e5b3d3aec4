import type { SchoolIndex } from '@shared/model/school-index';

/** The slot numbers at which a must keeps the owner away: for a group, all of its students. */
export function closedSlots(index: SchoolIndex, ownerKey: string): Set<number> {
  const [kind, idText] = ownerKey.split(':');
  const id = Number(idText);
  if (kind === 'room') {
    const slots = index.school.rules.flatMap((rule) => {
      if (rule.kind !== 'unavailable' || !rule.active || !rule.must) return [];
      const { of, ids, except } = rule.who;
      return of === 'rooms' && ids.includes(id) !== except ? rule.slots : [];
    });
    return index.slotSet(slots);
  }
  if (kind === 'block') return new Set();
  const people =
    kind === 'group'
      ? index.unitsOf(id)
      : index.people.filter((one) => (kind === 'teacher' ? one.teacherId : one.studentId) === id);
  return people.reduce(
    (shared, { closed }) => shared.intersection(closed),
    people[0]?.closed ?? new Set<number>(),
  );
}
