import { byId, type Id } from './basics';
import { LIMITS } from './limits';
import { InputError } from './input-error';
import type { Group, School } from './school';

/** Students who cannot be told apart: the smallest thing that has a week of its own. */
export interface Unit {
  name: string;
  /** Every group that these students are in, parents included. */
  groupIds: Set<Id>;
  /** Set when the unit is one named student. */
  studentId: Id | null;
}

/** Splits the school's groups into units. Two groups clash exactly when they share one. */
export function findUnits(school: School): Unit[] {
  const groups = byId(school.groups);
  const parts = new Map<Id, Group[]>(school.groups.map((group) => [group.id, []]));
  for (const group of school.groups) {
    for (const parentId of group.parentIds) parts.get(parentId)?.push(group);
  }

  /** Each way to pick one smallest part from every division of the group. */
  function choices(group: Group): Group[][] {
    const divisions = Map.groupBy(parts.get(group.id) ?? [], (part) => part.division);
    if (divisions.size === 0) return [[group]];
    let picked: Group[][] = [[]];
    for (const division of divisions.values()) {
      const options = division.flatMap(choices);
      if (picked.length * options.length > LIMITS.units) {
        throw new InputError(
          `The divisions of ${group.name} combine in more than ${LIMITS.units} ways. ` +
            'Give its options as enrolments instead.',
        );
      }
      picked = picked.flatMap((earlier) => options.map((option) => [...earlier, ...option]));
    }
    return picked;
  }

  function withParents(ids: Id[]): Set<Id> {
    const found = new Set(ids);
    for (const id of found)
      for (const parentId of groups.get(id)?.parentIds ?? []) found.add(parentId);
    return found;
  }

  const units = new Map<string, Unit>();
  for (const root of school.groups.filter((group) => group.parentIds.length === 0)) {
    for (const smallest of choices(root)) {
      const ids = smallest.map((group) => group.id);
      const name = smallest.map((group) => group.name).join(' / ');
      units.set(ids.join(), { name, groupIds: withParents(ids), studentId: null });
    }
  }
  const students = school.students.map(({ id, name, groupIds }) => ({
    name,
    groupIds: withParents(groupIds),
    studentId: id,
  }));
  return [...units.values(), ...students];
}
