import type { Id } from '@shared/model/basics';
import { only, type LessonSelection, type WhoOrRooms } from '@shared/model/selection';
import type { RuleBody } from '@shared/rules/catalogue';
import { pairs } from '@shared/rules/rule-kind';
import type { Target } from './target';

export function lessonsById(...ids: Id[]): LessonSelection {
  return { by: 'lessons', ids };
}

function eachOne(who: WhoOrRooms, { index, students }: Target, byName: boolean): Id[] {
  if (who.of === 'groups' && !byName) return students.cover({ ...who, of: who.of });
  return [...index[who.of].keys()].filter((id) => who.ids.includes(id) !== who.except);
}

/** Rules that together say the same, each about one teacher, group, room, set, pair or lesson. */
export function splitRule(body: RuleBody, target: Target): RuleBody[] | null {
  if ('who' in body) {
    if (!body.who.except && body.who.ids.length === 1) return null;
    // A home room belongs to the group itself, and not to its students.
    const ids = eachOne(body.who, target, body.kind === 'homeRoom');
    return ids.map((id) => ({ ...body, who: only(body.who.of, id) }) as RuleBody);
  }
  if (body.kind === 'order') {
    const seconds = target.lessonIds(body.second);
    return target
      .lessonIds(body.first)
      .flatMap((first) =>
        seconds
          .filter((second) => second !== first)
          .map((second) => ({ ...body, first: lessonsById(first), second: lessonsById(second) })),
      );
  }
  if (body.kind !== 'times' && body.kind !== 'rooms' && body.kind !== 'lastInDay') return null;
  return target.lessonIds(body.lessons).map((id) => ({ ...body, lessons: lessonsById(id) }));
}

function eachSet(body: RuleBody, { index }: Target): RuleBody[] {
  if (!('perCourse' in body) || !body.perCourse) return [body];
  return index
    .selectSets(body)
    .filter(({ length }) => length > 1 || body.kind === 'slotsUsed')
    .map((set) => ({
      ...body,
      perCourse: false,
      lessons: lessonsById(...set.map(({ id }) => id)),
    }));
}

function avoidHiddenDemands(body: RuleBody, must: boolean, target: Target): RuleBody[] {
  switch (body.kind) {
    case 'spread': {
      // FET never puts three lessons of one such constraint on a day, so each pair gets its own.
      if (must || body.sameDay !== 'any') return [body];
      const ids = target.lessonIds(body.lessons);
      return [...pairs(ids)].map((pair) => ({ ...body, lessons: lessonsById(...pair) }));
    }
    default:
      return [body];
  }
}

/** An active rule, put so that FET neither refuses it nor reads more into it. */
export function restate(body: RuleBody, must: boolean, target: Target): RuleBody[] {
  return eachSet(body, target).flatMap((set) => avoidHiddenDemands(set, must, target));
}
