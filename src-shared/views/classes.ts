import type { Id } from '../model/basics';
import type { Group } from '../model/school';
import type { LessonEntry, Person, SchoolIndex } from '../model/school-index';

/** A part of a group that is taught apart for this much of its week has a week of its own. */
const SHARE_TAUGHT_APART = 1 / 3;

/** What the courses that name a group come to. */
interface Teaching {
  group: Group;
  periods: number;
  subjects: Set<string>;
}

/**
 * The groups that students would call their class: the ones worth a page on the wall. Every student
 * is in one, so no lesson of a group goes unprinted, and years, sets and subgroups show on its page.
 */
export function findClasses(index: SchoolIndex): Set<Id> {
  const teaching = new Map<Id, Teaching>(
    index.school.groups.map((group) => [group.id, { group, periods: 0, subjects: new Set() }]),
  );
  for (const course of index.school.courses) {
    const periods = totalPeriods(index.lessonsOf(course.id));
    if (periods === 0) continue;
    for (const taught of course.groupIds.flatMap((id) => teaching.get(id) ?? [])) {
      taught.periods += periods;
      taught.subjects.add(course.subject);
    }
  }

  function classOf(unit: Person): Teaching | undefined {
    const mostTaught = [...unit.groupIds]
      .flatMap((id) => teaching.get(id) ?? [])
      .sort((a, b) => b.periods - a.periods);
    // A group that meets for one subject is a set.
    const broad = mostTaught.filter(({ subjects }) => subjects.size > 1);
    const enough = totalPeriods(unit.lessons) * SHARE_TAUGHT_APART;
    const apart = broad.filter(({ periods }) => periods >= enough);
    const innermost = ({ group }: Teaching, _: number, among: Teaching[]): boolean =>
      !among.some((other) => other.group.parentIds.includes(group.id));
    const outermost = ({ group }: Teaching): boolean => group.parentIds.length === 0;
    return apart.find(innermost) ?? broad[0] ?? mostTaught.find(outermost);
  }

  const classes = new Map<Person, Id>();
  for (const person of index.people) {
    const found = classOf(person);
    if (found) classes.set(person, found.group.id);
  }
  return withoutNesting(classes, index);
}

/** Where a year would get a page beside those of its classes, the rest of it get their own instead. */
function withoutNesting(classes: Map<Person, Id>, index: SchoolIndex): Set<Id> {
  const parentsOf = (id: Id): Id[] => index.groups.get(id)?.parentIds ?? [];
  const outer = new Set([...classes.values()].flatMap(parentsOf));
  for (const id of outer) for (const parentId of parentsOf(id)) outer.add(parentId);
  const overlapping = new Set(
    [...classes].flatMap(([unit, id]) => (outer.has(id) ? [] : [...unit.groupIds])),
  );
  const largestClear = (unit: Person): Id | undefined =>
    [...unit.groupIds]
      .filter((id) => !overlapping.has(id) && !outer.has(id))
      .sort((a, b) => index.unitsOf(b).length - index.unitsOf(a).length)[0];
  return new Set(
    [...classes].map(([unit, id]) => (outer.has(id) ? (largestClear(unit) ?? id) : id)),
  );
}

function totalPeriods(lessons: LessonEntry[]): number {
  return lessons.reduce((total, { length }) => total + length, 0);
}
