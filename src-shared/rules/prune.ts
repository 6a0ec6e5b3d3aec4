import type { Id } from '../model/basics';
import type { ReferringFields } from '../model/integrity';
import type { School } from '../model/school';
import type { LessonSelection } from '../model/selection';
import type { Rule, RuleKindName } from './catalogue';

type Known = Record<'teachers' | 'groups' | 'rooms' | 'courses' | 'lessons', Set<Id>>;

/** These say nothing about a single lesson. */
const ABOUT_PAIRS: RuleKindName[] = ['together', 'apart', 'adjacent', 'gapBetween', 'spread'];

/** The same list when all of it is known. */
function knownOf(ids: Id[], known: Set<Id>): Id[] {
  return ids.every((id) => known.has(id)) ? ids : ids.filter((id) => known.has(id));
}

function prunedSelection(
  selection: LessonSelection,
  known: Known,
  fewest: number,
): LessonSelection | null {
  if (selection.by !== 'match') {
    const ids = knownOf(selection.ids, known[selection.by]);
    if (ids === selection.ids) return selection;
    return ids.length < (selection.by === 'lessons' ? fewest : 1) ? null : { ...selection, ids };
  }
  const { teacherId, groupId, exceptCourseIds } = selection;
  if (teacherId !== undefined && !known.teachers.has(teacherId)) return null;
  if (groupId !== undefined && !known.groups.has(groupId)) return null;
  const left = exceptCourseIds && knownOf(exceptCourseIds, known.courses);
  return left === exceptCourseIds ? selection : { ...selection, exceptCourseIds: left };
}

function prunedRule(rule: Rule, known: Known): Rule | null {
  const fields: ReferringFields = rule;
  const changes: Partial<ReferringFields> = {};
  if (fields.who) {
    const ids = knownOf(fields.who.ids, known[fields.who.of]);
    if (ids !== fields.who.ids) changes.who = { ...fields.who, ids };
    if (changes.who && ids.length === 0 && !fields.who.except) return null;
  }
  for (const field of ['lessons', 'first', 'second'] as const) {
    const old = fields[field];
    const selection = old && prunedSelection(old, known, ABOUT_PAIRS.includes(rule.kind) ? 2 : 1);
    if (selection === null) return null;
    if (selection !== old) changes[field] = selection;
  }
  const roomIds = fields.roomIds && knownOf(fields.roomIds, known.rooms);
  if (roomIds !== fields.roomIds) changes.roomIds = roomIds;
  if (changes.roomIds?.length === 0) return null;
  return Object.keys(changes).length > 0 ? ({ ...rule, ...changes } as Rule) : rule;
}

/** The rules without what the school no longer has. One that is left with nothing to say goes. */
export function prunedRules(school: School): Rule[] {
  const idsOf = (items: { id: Id }[]): Set<Id> => new Set(items.map(({ id }) => id));
  const known = {
    teachers: idsOf(school.teachers),
    groups: idsOf(school.groups),
    rooms: idsOf(school.rooms),
    courses: idsOf(school.courses),
    lessons: idsOf(school.courses.flatMap(({ lessons }) => lessons)),
  };
  return school.rules.flatMap((rule) => prunedRule(rule, known) ?? []);
}
