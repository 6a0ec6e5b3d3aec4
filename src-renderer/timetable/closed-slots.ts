import type { SchoolIndex } from '@shared/model/school-index';
import { closedRooms } from '@shared/rules/free-rooms';

/** The slot numbers at which a must keeps the owner away: for a group, all of its students. */
export function closedSlots(index: SchoolIndex, ownerKey: string): ReadonlySet<number> {
  const [kind, idText] = ownerKey.split(':');
  const id = Number(idText);
  if (kind === 'room') return closedRooms(index).get(id) ?? new Set();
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
