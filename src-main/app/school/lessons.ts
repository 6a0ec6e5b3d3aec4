import type { Id } from '@shared/model/basics';
import type { Course, Lesson } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import type { Rule, RuleKindName } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';
import { coursesByLesson, wholeCourses } from '@shared/tables/rule-columns';

/** The nearest split with that many periods: single periods are added, and taken away first. */
export function resized(lengths: number[], periods: number): number[] {
  const result = [...lengths];
  let excess = sum(lengths) - periods;
  for (; excess > 0; excess--) {
    const at = result.lastIndexOf(Math.min(...result));
    if (--result[at] === 0) result.splice(at, 1);
  }
  return [...result, ...Array<number>(Math.abs(excess)).fill(1)];
}

/**
 * Lessons of these lengths, which are the old ones as far as can be, since a lesson's id holds its
 * places and its rules. Unplaced lessons are the first to go. Inactive ones are left alone.
 */
export function withLengths(
  old: Lesson[],
  lengths: number[],
  placements: Placements,
  newId: () => Id,
): Lesson[] {
  const worth = ({ id }: Lesson): number =>
    placements[id] ? 1 + Number(placements[id].locked) : 0;
  const spare = old.filter(({ active }) => active).sort((a, b) => worth(b) - worth(a));
  const same = lengths.flatMap((length) => {
    const at = spare.findIndex((lesson) => lesson.length === length);
    return at < 0 ? [] : spare.splice(at, 1);
  });
  const waiting = Map.groupBy(
    old.filter((lesson) => same.includes(lesson)),
    ({ length }) => length,
  );
  const lessons = lengths.map(
    (length) =>
      waiting.get(length)?.shift() ?? { id: spare.shift()?.id ?? newId(), length, active: true },
  );
  for (const [at, lesson] of old.entries()) if (!lesson.active) lessons.splice(at, 0, lesson);
  return lessons;
}

const ABOUT_ROOMS: RuleKindName[] = [
  'rooms',
  'ordinaryRooms',
  'capacity',
  'departmentRooms',
  'fewRooms',
];
/** These may be about one lesson as such, so only a course of several is taken as meant whole. */
const ABOUT_TIMES: RuleKindName[] = ['spread', 'times', 'daysCovered', 'gapBetween', 'apart'];

/** FET's rules list lessons. One that lists all of a course's takes in those that the course gains. */
export function extendRules(rules: Rule[], before: Course[], gained: Map<Id, Id[]>): Rule[] {
  if (gained.size === 0) return rules;
  const byLesson = coursesByLesson(before.filter(({ id }) => gained.has(id)));
  return rules.map((rule) => {
    if (!('lessons' in rule) || rule.lessons.by !== 'lessons') return rule;
    const added = wholeCourses(rule.lessons.ids, byLesson)
      .filter(
        ({ lessons }) =>
          ABOUT_ROOMS.includes(rule.kind) ||
          (ABOUT_TIMES.includes(rule.kind) && lessons.length > 1),
      )
      .flatMap(({ id }) => gained.get(id) ?? []);
    if (added.length === 0) return rule;
    return { ...rule, lessons: { by: 'lessons', ids: [...rule.lessons.ids, ...added] } };
  });
}
