import type { Cause } from '@shared/advice';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { Demands } from '../demands';
import { causeOf, type Finding } from '../finding';
import { Options } from '../options';
import { clashingCourses } from './cliques';
import { CONTRADICTIONS } from './contradictions';
import { crowdedPeople, crowdedRooms } from './crowding';
import { lessonsWithoutRoom, lessonsWithoutTime, unfitTeachers } from './lessons';
import { brokenByLocks } from './locks';
import { unspreadable } from './spread';
import { unfitWeeks } from './weeks';

/** With this many to mend, more would only cost time. */
const MOST_FINDINGS = 100;

const PLAIN_CHECKS = [brokenByLocks, unfitWeeks, lessonsWithoutRoom, unfitTeachers];
/** These may come upon a fault that an earlier check has put more plainly. */
const WIDER_CHECKS = [
  lessonsWithoutTime,
  unspreadable,
  ...CONTRADICTIONS,
  crowdedPeople,
  crowdedRooms,
  clashingCourses,
];

function restates(finding: Finding, earlier: Finding): boolean {
  const within = <Item>(some: Item[], all: Item[]): boolean =>
    some.length > 0 && new Set(some).isSubsetOf(new Set(all));
  return (
    within(earlier.demands, finding.demands) ||
    (earlier.weeks ?? [earlier.lessons]).some((lessons) => within(lessons, finding.lessons))
  );
}

export function runChecks(demands: Demands): Finding[] {
  const options = new Options(demands);
  const found = new Map<string, Finding>();
  for (const check of [...PLAIN_CHECKS, ...WIDER_CHECKS]) {
    const earlier = WIDER_CHECKS.includes(check) ? [...found.values()] : [];
    for (const finding of check(options)) {
      if (!earlier.some((other) => restates(finding, other))) found.set(finding.message, finding);
      if (found.size === MOST_FINDINGS) return [...found.values()];
    }
  }
  return [...found.values()];
}

/** Each finding proves that no valid timetable keeps these locks. An empty list proves nothing. */
export function findImpossibilities(index: SchoolIndex, placements: Placements): Finding[] {
  return runChecks(new Demands(index, placements));
}

/** The same, put for the user. */
export function provedCauses(index: SchoolIndex, placements: Placements): Cause[] {
  return findImpossibilities(index, placements).map((finding) => causeOf(finding, index));
}
