import type { Cause, Mention, Place } from '@shared/advice';
import { counted, courseName, listed } from '@shared/model/names';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import { describeRule } from '@shared/rules/catalogue';
import { describeDemand, type Demand } from './demands';

/** Demands and lessons that cannot be met together. */
export interface Finding {
  message: string;
  demands: Demand[];
  lessons: LessonEntry[];
  /** The teachers, groups or rooms that it is about. */
  owners?: Mention[];
  /** How many periods of its lessons are too many, where that is the fault. */
  excess?: number;
  /** Where several weeks each have that excess, the lessons of each. */
  weeks?: LessonEntry[][];
  /** It holds whoever teaches the lessons. */
  anyTeachers?: boolean;
}

/** Blaming costs about the product of the demands and the lessons. Beyond this, all are named. */
const MOST_BLAMING_WORK = 40_000;
/** A rule with more parts than this in a finding is named whole. */
const MOST_PARTS_NAMED = 3;

/** Those of the demands without which the fault would go. */
export function blame(
  demands: Demand[],
  lessons: LessonEntry[],
  isFaulty: (kept: Demand[]) => boolean,
): Demand[] {
  let kept = [...new Set(demands)];
  if (kept.length * lessons.length > MOST_BLAMING_WORK) return kept;
  for (const demand of kept.toReversed()) {
    const others = kept.filter((other) => other !== demand);
    if (isFaulty(others)) kept = others;
  }
  return kept;
}

export function mentionPerson({ name, teacherId, groupIds }: Person): Mention[] {
  if (teacherId !== null) return [{ text: name, place: { at: 'Teachers', id: teacherId } }];
  return [...groupIds].slice(0, 1).map((id) => ({ text: name, place: { at: 'Groups', id } }));
}

export function coursesPhrase(lessons: LessonEntry[], index: SchoolIndex): string {
  const courses = new Set(lessons.map(({ course }) => course));
  return listed([...courses].map((course) => courseName(course, index)));
}

/** "3 lessons of Maths (7A, AB) and Art (7A, CD)". */
export function someLessonsPhrase(lessons: LessonEntry[], index: SchoolIndex): string {
  return `${counted(lessons.length, 'lesson')} of ${coursesPhrase(lessons, index)}`;
}

function mentionDemands(demands: Demand[], index: SchoolIndex): Mention[] {
  const parts = Map.groupBy(demands, ({ whole }) => whole);
  return demands.flatMap((demand): Mention[] => {
    const { whole, lessons } = demand;
    const place: Place = whole ? { at: 'rule', id: whole.id } : { at: 'lock', id: lessons[0].id };
    const siblings = parts.get(whole) ?? [];
    if (!whole || siblings.length <= MOST_PARTS_NAMED)
      return [{ text: describeDemand(demand, index), place }];
    return demand === siblings[0] ? [{ text: describeRule(whole, index), place }] : [];
  });
}

export function causeOf(finding: Finding, index: SchoolIndex, proved = true): Cause {
  const { message, demands, lessons, owners = [], anyTeachers } = finding;
  const courses = [...new Set(lessons.map(({ course }) => course))].map((course): Mention => ({
    text: courseName(course, index),
    place: { at: 'Courses', id: course.id },
  }));
  const caveat =
    !anyTeachers && lessons.some(({ course }) => course.autoTeacher === 'chosen')
      ? ' That is with the teachers whom Chalkline chose in place of “?”.'
      : '';
  return {
    message: message + caveat,
    proved,
    musts: mentionDemands(demands, index),
    about: [...owners, ...courses],
  };
}
