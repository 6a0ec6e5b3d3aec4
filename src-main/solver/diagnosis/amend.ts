import { nextId, type Id } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import type { LessonSelection } from '@shared/model/selection';
import type { Placements } from '@shared/model/timetable';
import type { Rule } from '@shared/rules/catalogue';
import { prunedRules } from '@shared/rules/prune';
import type { Demand } from './demands';

/** Changes to a school's musts, locks and lessons. */
export interface Amendment {
  /** What takes the place of each demand. Null leaves nothing, and opens a lock. */
  demands: Map<Demand, Rule | null>;
  droppedIds: Id[];
}

function less(ids: Id[], gone: Id[]): Id[] {
  return ids.filter((id) => !gone.includes(id));
}

function selectionWithout(selection: LessonSelection, demand: Demand): LessonSelection {
  const courseId = demand.lessons[0].course.id;
  if (selection.by === 'match')
    return { ...selection, exceptCourseIds: [...(selection.exceptCourseIds ?? []), courseId] };
  const gone = selection.by === 'courses' ? [courseId] : demand.lessons.map(({ id }) => id);
  return { ...selection, ids: less(selection.ids, gone) };
}

/** The rule for all but the teacher, group, room or course of one of its parts; null if that is for none. */
function without(rule: Rule, demand: Demand): Rule | null {
  const { part, whole } = demand;
  if (part === whole) return null;
  if ('who' in rule && 'who' in part) {
    const { except, ids } = rule.who;
    const left = except ? [...ids, ...part.who.ids] : less(ids, part.who.ids);
    return left.length > 0 ? ({ ...rule, who: { ...rule.who, ids: left } } as Rule) : null;
  }
  if (!('lessons' in rule)) return null;
  const lessons = selectionWithout(rule.lessons, demand);
  return lessons.by === 'match' || lessons.ids.length > 0 ? { ...rule, lessons } : null;
}

export function amendedSchool(school: School, { demands, droppedIds }: Amendment): School {
  const byRule = Map.groupBy(demands.keys(), ({ whole }) => whole);
  let id = nextId(school.rules);
  const rules = school.rules.flatMap((rule) => {
    const parts = byRule.get(rule);
    if (!parts) return rule;
    const rest = parts.reduce((left: Rule | null, part) => left && without(left, part), rule);
    return [rest, ...parts.map((part) => demands.get(part))]
      .flatMap((each) => each ?? [])
      .map((each, at) => ({ ...each, id: at === 0 ? rule.id : id++ }));
  });
  if (droppedIds.length === 0) return { ...school, rules };
  const courses = school.courses.flatMap((course) => {
    const lessons = course.lessons.filter((lesson) => !droppedIds.includes(lesson.id));
    if (lessons.length === course.lessons.length) return course;
    // A course cannot have no lessons, so its last ones are only switched off.
    const kept =
      lessons.length > 0 ? lessons : course.lessons.map((it) => ({ ...it, active: false }));
    return { ...course, lessons: kept };
  });
  return { ...school, courses, rules: prunedRules({ ...school, courses, rules }) };
}

export function amendedPlacements(
  placements: Placements,
  { demands, droppedIds }: Amendment,
): Placements {
  const amended = { ...placements };
  for (const { part, lessons } of demands.keys()) {
    const placement = part.kind === 'lock' && amended[lessons[0].id];
    if (placement) amended[lessons[0].id] = { ...placement, locked: false };
  }
  for (const id of droppedIds) delete amended[id];
  return amended;
}
