import type { Id, Slot } from '@shared/model/basics';
import { only, type LessonSelection, type WhoOrRooms } from '@shared/model/selection';
import type { Rule, RuleBody } from '@shared/rules/catalogue';
import { pairs, range } from '@shared/rules/rule-kind';
import { ruleFields } from '@shared/rules/rule-kind';
import type { BodyOf } from './constraint-type';
import type { Target } from './target';

/** Rules that together stand for one. Null stands for a part that FET cannot be told. */
export type Parts = (RuleBody | null)[];

export function bodyOf(rule: Rule): RuleBody {
  const own = Object.entries(rule).filter(([key]) => !(key in ruleFields));
  return Object.fromEntries(own) as RuleBody;
}

export function lessonsById(...ids: Id[]): LessonSelection {
  return { by: 'lessons', ids };
}

/** Those that the rule names, with no regard to which groups share students. */
export function namedBy(who: WhoOrRooms, { index }: Target): Id[] {
  return [...index[who.of].keys()].filter((id) => who.ids.includes(id) !== who.except);
}

export function eachOne(who: WhoOrRooms, target: Target): Id[] {
  return who.of === 'groups' ? target.students.cover({ ...who, of: who.of }) : namedBy(who, target);
}

function eachPair(body: BodyOf<'order'>, target: Target): RuleBody[] {
  const seconds = target.lessonIds(body.second);
  return target
    .lessonIds(body.first)
    .flatMap((first) =>
      seconds
        .filter((second) => second !== first)
        .map((second) => ({ ...body, first: lessonsById(first), second: lessonsById(second) })),
    );
}

/** The same rule for one teacher, group, room, pair or lesson at a time. */
export function splitRule(body: RuleBody, target: Target): Parts {
  if ('who' in body) {
    // A home room belongs to the group itself, and not to its students.
    const ids = (body.kind === 'homeRoom' ? namedBy : eachOne)(body.who, target);
    return ids.map((id) => ({ ...body, who: only(body.who.of, id) }) as RuleBody);
  }
  if (body.kind === 'order') return eachPair(body, target);
  if (body.kind !== 'times' && body.kind !== 'rooms' && body.kind !== 'lastInDay') return [null];
  return target.lessonIds(body.lessons).map((id) => ({ ...body, lessons: lessonsById(id) }));
}

/** Leaves out a set too small for the rule to bind, which FET refuses except in preferred rooms. */
function eachSet(body: RuleBody, target: Target): RuleBody[] {
  if (!('lessons' in body) || body.kind === 'rooms') return [body];
  const fewest = 'perCourse' in body && body.kind !== 'slotsUsed' ? 2 : 1;
  if (!('perCourse' in body) || !body.perCourse)
    return target.lessonIds(body.lessons).length < fewest ? [] : [body];
  return target.index
    .selectSets(body)
    .filter(({ length }) => length >= fewest)
    .map((set) => ({
      ...body,
      perCourse: false,
      lessons: lessonsById(...set.map(({ id }) => id)),
    }));
}

/** FET wants a teacher's empty days allowed, and calls a minimum that every day meets an error. */
function restateMinPerDay(body: BodyOf<'minPerDay'>, { index }: Target): Parts {
  const { who, limit, allowEmptyDays } = body;
  if (limit === 0) return [];
  if (who.of === 'groups' && !allowEmptyDays) return [body];
  const everyDay = { kind: 'daysPerWeek', who, bound: 'atLeast', limit: index.days } as const;
  return [
    ...(limit > 1 ? [{ ...body, allowEmptyDays: true }] : []),
    ...(allowEmptyDays ? [] : [everyDay]),
  ];
}

/** FET has no weekly limit, but it can limit the slots that a person's lessons take. */
function restateMaxPerWeek({ who, limit }: BodyOf<'maxPerWeek'>, { index }: Target): Parts {
  const slots = range(0, index.days).flatMap((day) =>
    range(0, index.periods).map((period): Slot => [day, period]),
  );
  return index
    .selectPeople(who)
    .filter(({ lessons }) => lessons.length > 0)
    .map((person) => lessonsById(...person.lessons.map(({ id }) => id)))
    .map((lessons) => ({ kind: 'slotsUsed', lessons, perCourse: false, slots, limit }));
}

function suitFet(body: RuleBody, must: boolean, target: Target): Parts {
  const { index } = target;
  switch (body.kind) {
    case 'spread': {
      if (must || body.sameDay !== 'any') return [body];
      // FET never puts three lessons of one such constraint on a day, so each pair gets its own.
      const ids = target.lessonIds(body.lessons);
      return [...pairs(ids)].map((pair) => ({ ...body, lessons: lessonsById(...pair) }));
    }
    case 'order': {
      const [first, second] = [body.first, body.second].map((its) => target.lessonIds(its));
      const areTwoSets =
        first.length > 0 && second.length > 0 && new Set(first).isDisjointFrom(new Set(second));
      return areTwoSets ? [body] : eachPair(body, target);
    }
    case 'adjacent': {
      // FET drops a group of three when one of them is inactive.
      const ids = index.selectLessons(body.lessons).map(({ id }) => id);
      return ids.length > 1 ? [{ ...body, lessons: lessonsById(...ids) }] : [body];
    }
    case 'minPerDay':
      return restateMinPerDay(body, target);
    case 'maxPerWeek':
      return restateMaxPerWeek(body, target);
    case 'tagGap': {
      const { firstTag, secondTag } = body;
      const hasBoth = index
        .selectPeople(body.who)
        .flatMap(({ lessons }) => lessons)
        .some(({ course: { tags } }) => tags.includes(firstTag) && tags.includes(secondTag));
      return hasBoth && firstTag !== secondTag ? [null] : [body];
    }
    default:
      return [body];
  }
}

/** The rule, put so that FET neither refuses it nor reads more into it. */
export function restate(rule: Rule, target: Target): Parts {
  const body = bodyOf(rule);
  // FET does not look into an inactive constraint.
  if (!rule.active && !('perCourse' in body && body.perCourse)) return [body];
  return eachSet(body, target).flatMap((set) => suitFet(set, rule.must, target));
}
