import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import type { Rule, RuleOf } from '@shared/rules/catalogue';
import { seatsFor } from '@shared/rules/kinds/capacity';
import { homeLessons } from '@shared/rules/kinds/home-room';
import { roomsGiven } from '@shared/rules/kinds/ordinary-rooms';
import { bodyOf, lessonsById, namedBy, type Parts } from './restate';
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

/** FET refuses a file that asks, even as a wish, only for rooms that are too small. */
function seats({ lesson, roomIds }: Omit<Demand, 'rule'>, { index, uncounted }: Target): boolean {
  const size = uncounted.has(lesson.id) ? 0 : lesson.size;
  return roomIds.some((roomId) => seatsFor({ roomId }, index) >= size);
}

/**
 * FET takes one home room rule for each owner, and a lesson's two must share a room that seats it.
 * It would also fall back on them for the `stranded` lessons, whose own rooms cannot be written.
 */
function unfitHomes(target: Target, stranded: Set<LessonEntry>): Rule[] {
  const { index } = target;
  const homes: Record<'teachers' | 'groups', Map<Id, RuleOf<'homeRoom'>[]>> = {
    teachers: new Map(),
    groups: new Map(),
  };
  const homesOf = (of: 'teachers' | 'groups', owners: Id[]): RuleOf<'homeRoom'>[] =>
    (owners.length === 1 && homes[of].get(owners[0])) || [];
  const unfit: Rule[] = [];
  for (const rule of index.school.rules) {
    if (rule.kind !== 'homeRoom' || !rule.active) continue;
    for (const id of namedBy(rule.who, target)) {
      const own = [...homesOf(rule.who.of, [id]), rule];
      homes[rule.who.of].set(id, own);
      if (own.length > 1) unfit.push(...own);
    }
  }
  for (const lesson of index.lessons.values()) {
    const { teacherIds, groupIds } = lesson.course;
    const own = [...homesOf('teachers', teacherIds), ...homesOf('groups', groupIds)];
    if (own.length === 0) continue;
    const roomIds = own[0].roomIds.filter((id) => own.every((rule) => rule.roomIds.includes(id)));
    if (stranded.has(lesson) || !seats({ lesson, roomIds }, target)) unfit.push(...own);
  }
  return unfit;
}

/**
 * The rules on rooms that have to be said as the preferred rooms of single lessons. FET has no
 * ordinary or department rooms; and it ignores the home room of a lesson that has preferred rooms
 * or a guest student, so such a lesson has its home room said again.
 */
export function roomsByLesson(target: Target): Map<Rule, Parts> {
  const demands = listDemands(target);
  const tooSmall = demands.filter((it) => it.rule.kind === 'rooms' && !seats(it, target));
  const dissolved = new Set([
    ...target.index.school.rules.filter(
      ({ kind, active }) => active && (kind === 'ordinaryRooms' || kind === 'departmentRooms'),
    ),
    ...tooSmall.map(({ rule }) => rule),
    ...unfitHomes(target, new Set(tooSmall.map(({ lesson }) => lesson))),
  ]);
  const restated = new Map<Rule, Parts>([...dissolved].map((rule) => [rule, []]));

  for (const [{ id, course }, own] of Map.groupBy(demands, ({ lesson }) => lesson)) {
    const hasItsRoom = own.some(
      ({ rule }) => rule.must && (rule.kind === 'rooms' || rule.kind === 'homeRoom'),
    );
    const needed = own.filter(({ rule }) => rule.kind !== 'ordinaryRooms' || !hasItsRoom);
    const losesHome =
      needed.some(({ rule }) => dissolved.has(rule)) ||
      target.students.attending(course).length > course.groupIds.length;
    for (const demand of needed) {
      const { rule, roomIds } = demand;
      if (!dissolved.has(rule) && !(losesHome && rule.kind === 'homeRoom')) continue;
      const parts = restated.get(rule) ?? [bodyOf(rule)];
      parts.push(
        seats(demand, target) ? { kind: 'rooms', lessons: lessonsById(id), roomIds } : null,
      );
      restated.set(rule, parts);
    }
  }
  return restated;
}
