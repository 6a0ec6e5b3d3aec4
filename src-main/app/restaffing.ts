import type { GenerateOptions } from '@shared/generation';
import type { Course, School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { sum } from '@shared/rules/rule-kind';
import { findImpossibilities } from '../solver/diagnosis/checks';
import type { Finding } from '../solver/diagnosis/finding';
import { staffed } from './solving';

/** Each try runs the checks again. */
const MOST_TRIES = 24;

function trouble(findings: Finding[]): number {
  return sum(findings.map(({ excess = 1 }) => excess));
}

/** The courses whose chosen teacher may be at fault, the smallest first. */
function suspects(findings: Finding[]): Course[] {
  const courses = findings.flatMap(({ lessons, anyTeachers }) =>
    anyTeachers ? [] : lessons.map(({ course }) => course),
  );
  return [...new Set(courses)]
    .filter(({ autoTeacher }) => autoTeacher === 'chosen')
    .sort((a, b) => a.lessons.length - b.lessons.length);
}

/**
 * The school for a timetable that is carried on. Each `?` keeps its teacher, unless the checks
 * prove that impossible and another teacher helps.
 */
export function restaffed(original: School, placements: Placements): School {
  const check = (school: School): Finding[] =>
    findImpossibilities(new SchoolIndex(school), placements);
  let school = staffed(original, placements, { keepCurrent: true });
  if (!school.courses.some(({ autoTeacher }) => autoTeacher === 'chosen')) return school;
  let findings = check(school);
  for (const { id, lessons } of suspects(findings).slice(0, MOST_TRIES)) {
    if (!suspects(findings).some((course) => course.id === id)) continue;
    const lifted = { ...placements };
    for (const lesson of lessons) if (!lifted[lesson.id]?.locked) delete lifted[lesson.id];
    const other = staffed(school, lifted, { keepCurrent: true });
    const left = other === school ? findings : check(other);
    if (trouble(left) < trouble(findings)) [school, findings] = [other, left];
  }
  return school;
}

/** The school that a search with these options is to solve. */
export function staffedFor(
  school: School,
  placements: Placements,
  options: GenerateOptions,
): School {
  return options.keepCurrent ? restaffed(school, placements) : staffed(school, placements, options);
}
