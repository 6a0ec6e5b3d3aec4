import { z } from 'zod';
import { idSchema } from '../../model/basics';
import { remember } from '../../model/remember';
import type { Course } from '../../model/school';
import type { LessonEntry, SchoolIndex } from '../../model/school-index';
import { whoSchema, type Who } from '../../model/selection';
import { roomsPhrase, whoPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import { isIn } from '../timetable-view';

const schema = z.object({
  kind: z.literal('homeRoom'),
  ...ruleFields,
  who: whoSchema,
  roomIds: z.array(idSchema),
});

const ownByIndex = new WeakMap<SchoolIndex, WeakMap<Who, LessonEntry[]>>();

function ownLessons(who: Who, index: SchoolIndex): LessonEntry[] {
  const isOwn = (course: Course): boolean => {
    const owners = who.of === 'teachers' ? course.teacherIds : course.groupIds;
    return owners.length === 1 && who.ids.includes(owners[0]) !== who.except;
  };
  const known = remember(ownByIndex, index, () => new WeakMap<Who, LessonEntry[]>());
  return remember(known, who, () =>
    index.school.courses.filter(isOwn).flatMap(({ id }) => index.lessonsOf(id)),
  );
}

/** Lessons of just that one teacher or group, unless a `rooms` rule speaks of them. */
export function homeLessons(who: Who, index: SchoolIndex): LessonEntry[] {
  return ownLessons(who, index).filter(({ id }) => !index.askedRooms.has(id));
}

/** Lessons that only prefer other rooms. They can fall back on home, and under a must need a room. */
export function fallbackLessons(who: Who, index: SchoolIndex): LessonEntry[] {
  return ownLessons(who, index).filter(
    ({ id }) => index.askedRooms.has(id) && !index.boundToRooms.has(id),
  );
}

/** Counts each lesson away from home. */
export const homeRoom: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${whoPhrase(rule.who, index)} has the home room ${roomsPhrase(rule.roomIds, index)}`,
  *check(rule, view) {
    const away = view
      .onlyPlaced(homeLessons(rule.who, view.index))
      .filter((lesson) => !isIn(lesson, rule.roomIds));
    const roomless = view
      .onlyPlaced(rule.must ? fallbackLessons(rule.who, view.index) : [])
      .filter(({ room }) => !room);
    for (const lesson of [...away, ...roomless]) {
      yield breach(
        1,
        `${view.nameAndRoom(lesson)}; its home room is ${roomsPhrase(rule.roomIds, view.index)}`,
        [lesson],
      );
    }
  },
};
