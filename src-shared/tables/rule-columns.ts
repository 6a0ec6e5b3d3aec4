import type { Id } from '../model/basics';
import { remember } from '../model/remember';
import type { Course, School } from '../model/school';
import type { WhoOrRooms } from '../model/selection';
import type { Rule, RuleOf } from '../rules/catalogue';

type Collection = WhoOrRooms['of'];

/** Picks the rules that a column shows, and says in whose rows. */
export interface RuleColumn<Shown extends Rule = Rule> {
  shows(rule: Rule): rule is Shown;
  owners(rule: Shown): Id[];
}

function namesSome(rule: Rule, of: Collection): boolean {
  return rule.active && 'who' in rule && rule.who.of === of && !rule.who.except;
}

export function unavailableColumn(of: Collection): RuleColumn<RuleOf<'unavailable'>> {
  return {
    shows: (rule): rule is RuleOf<'unavailable'> =>
      rule.kind === 'unavailable' && rule.must && namesSome(rule, of),
    owners: ({ who }) => who.ids,
  };
}

type Limit = RuleOf<'maxPerDay' | 'maxPerWeek'>;

export function limitColumn(kind: Limit['kind']): RuleColumn<Limit> {
  return {
    shows: (rule): rule is Limit =>
      rule.kind === kind &&
      rule.must &&
      namesSome(rule, 'teachers') &&
      !('tag' in rule && rule.tag),
    owners: ({ who }) => who.ids,
  };
}

export const HOME_ROOM_COLUMN: RuleColumn<RuleOf<'homeRoom'>> = {
  shows: (rule): rule is RuleOf<'homeRoom'> =>
    rule.kind === 'homeRoom' && namesSome(rule, 'groups'),
  owners: ({ who }) => who.ids,
};

export function coursesByLesson(courses: Course[]): Map<Id, Course> {
  const found = new Map<Id, Course>();
  for (const course of courses) for (const { id } of course.lessons) found.set(id, course);
  return found;
}

/** The courses of which the list has every active lesson. */
export function wholeCourses(lessonIds: Id[], byLesson: Map<Id, Course>): Course[] {
  const listed = new Set(lessonIds);
  return [...new Set(lessonIds.flatMap((id) => byLesson.get(id) ?? []))].filter(({ lessons }) =>
    lessons.every(({ id, active }) => listed.has(id) || !active),
  );
}

/** Room as a must, Preferred room as a wish. A rule on some of a course's lessons is in neither. */
export function roomColumn(must: boolean, courses: Course[]): RuleColumn<RuleOf<'rooms'>> {
  const byLesson = coursesByLesson(courses);
  return {
    shows: (rule): rule is RuleOf<'rooms'> =>
      rule.kind === 'rooms' && rule.active && rule.must === must,
    owners({ lessons }) {
      if (lessons.by === 'match') return [];
      if (lessons.by === 'courses') return lessons.ids;
      return wholeCourses(lessons.ids, byLesson).map(({ id }) => id);
    },
  };
}

/** By owner's id, the rules in that cell of the column. */
export function rulesByOwner<Shown extends Rule>(
  rules: Rule[],
  column: RuleColumn<Shown>,
): Map<Id, Shown[]> {
  const found = new Map<Id, Shown[]>();
  for (const rule of rules) {
    if (!column.shows(rule)) continue;
    for (const id of column.owners(rule)) remember(found, id, () => []).push(rule);
  }
  return found;
}

/** The lessons that the rule starts together, if it is of the sort that Same time as makes. */
export function tiedLessonIds(rule: Rule): Id[] | null {
  if (rule.kind !== 'together' || rule.same !== 'start' || rule.perCourse) return null;
  return rule.active && rule.must && rule.lessons.by === 'lessons' ? rule.lessons.ids : null;
}

/** By course id, the other courses that have a lesson tied to one of its own. */
export function tiedCourses({ rules, courses }: School): Map<Id, Set<Id>> {
  const byLesson = coursesByLesson(courses);
  const partners = new Map<Id, Set<Id>>();
  for (const rule of rules) {
    const ids = tiedLessonIds(rule)?.flatMap((id) => byLesson.get(id)?.id ?? []) ?? [];
    for (const id of ids)
      for (const other of ids) if (other !== id) remember(partners, id, () => new Set()).add(other);
  }
  return partners;
}
