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

  return new Set(index.people.flatMap((person) => classOf(person)?.group.id ?? []));
}

function totalPeriods(lessons: LessonEntry[]): number {
  return lessons.reduce((total, { length }) => total + length, 0);
}
