import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import type { Rule, RuleBody } from '@shared/rules/catalogue';
import { homeLessons } from '@shared/rules/kinds/home-room';
import { roomsGiven } from '@shared/rules/kinds/ordinary-rooms';
import { lessonsById } from './restate';
import type { Target } from './target';

interface Demand {
  rule: Rule;
  lesson: LessonEntry;
  roomIds: Id[];
}

function listDemands({ index }: Target): Demand[] {
  const given = roomsGiven(index);
  const departments = Map.groupBy(index.school.rooms, ({ department }) => department);
  departments.delete('');
  return index.school.rules.flatMap((rule): Demand[] => {
    if (!rule.active) return [];
    if (rule.kind === 'homeRoom')
      return homeLessons(rule.who, index).map((lesson) => ({
        rule,
        lesson,
        roomIds: rule.roomIds,
      }));
    if (rule.kind !== 'rooms' && rule.kind !== 'ordinaryRooms' && rule.kind !== 'departmentRooms')
      return [];
    return index.selectLessons(rule.lessons).flatMap((lesson) => {
      if (rule.kind === 'rooms') return { rule, lesson, roomIds: rule.roomIds };
      if (rule.kind === 'ordinaryRooms') {
        const roomIds = [...new Set([...rule.roomIds, ...(given.get(lesson.id) ?? [])])];
        return { rule, lesson, roomIds };
      }
      const rooms = departments.get(lesson.course.department);
      return rooms ? { rule, lesson, roomIds: rooms.map(({ id }) => id) } : [];
    });
  });
}

/**
 * By rule, the preferred rooms of single lessons that stand in for it. FET has no ordinary or
 * department rooms; and it ignores the home room of a lesson that has preferred rooms or a guest
 * student, so such a lesson has its home room said again.
 */
export function roomsByLesson(target: Target): Map<Rule, RuleBody[]> {
  const restated: Demand[] = [];
  for (const [{ course }, demands] of Map.groupBy(listDemands(target), ({ lesson }) => lesson)) {
    const named = demands.filter(({ rule }) => rule.kind === 'rooms' || rule.kind === 'homeRoom');
    const hasItsRoom = named.some(({ rule }) => rule.must);
    const derived = demands.filter(
      ({ rule }) =>
        rule.kind === 'departmentRooms' || (rule.kind === 'ordinaryRooms' && !hasItsRoom),
    );
    const hasGuests = target.students.attending(course).length > course.groupIds.length;
    const homes = named.filter(({ rule }) => rule.kind === 'homeRoom');
    restated.push(...derived, ...(derived.length > 0 || hasGuests ? homes : []));
  }
  const byRule = new Map<Rule, RuleBody[]>();
  for (const [rule, demands] of Map.groupBy(restated, (demand) => demand.rule)) {
    byRule.set(
      rule,
      demands.map(({ lesson, roomIds }) => ({
        kind: 'rooms',
        lessons: lessonsById(lesson.id),
        roomIds,
      })),
    );
  }
  return byRule;
}
