import { z } from 'zod';
import { idSchema, type Id } from '../../model/basics';
import { remember } from '../../model/remember';
import type { SchoolIndex } from '../../model/school-index';
import { lessonSelectionSchema } from '../../model/selection';
import { lessonsSubject, roomsPhrase } from '../phrases';
import { breach, ruleFields, type RuleKind } from '../rule-kind';
import { isIn } from '../timetable-view';
import { homeLessons } from './home-room';

const schema = z.object({
  kind: z.literal('ordinaryRooms'),
  ...ruleFields,
  lessons: lessonSelectionSchema,
  roomIds: z.array(idSchema),
});

const givenByIndex = new WeakMap<SchoolIndex, Map<Id, Id[]>>();

/** By lesson id, the rooms that its `rooms` and `homeRoom` rules name. */
export function roomsGiven(index: SchoolIndex): ReadonlyMap<Id, Id[]> {
  return remember(givenByIndex, index, () => findRoomsGiven(index));
}

function findRoomsGiven(index: SchoolIndex): Map<Id, Id[]> {
  const given = new Map(index.askedRooms);
  for (const rule of index.school.rules) {
    if (rule.kind !== 'homeRoom' || !rule.active) continue;
    for (const { id } of homeLessons(rule.who, index))
      given.set(id, [...(given.get(id) ?? []), ...rule.roomIds]);
  }
  return given;
}

/** Says that lessons need a room at all, and which rooms are for anyone. Counts each lesson without. */
export const ordinaryRooms: RuleKind<typeof schema> = {
  schema,
  describe: (rule, index) =>
    `${lessonsSubject(rule, index)} need a room: ${roomsPhrase(rule.roomIds, index)}, unless a rule gives them another`,
  *check(rule, view) {
    const given = roomsGiven(view.index);
    for (const lesson of view.lessons(rule.lessons)) {
      if (isIn(lesson, rule.roomIds) || isIn(lesson, given.get(lesson.id) ?? [])) continue;
      yield breach(
        1,
        `${view.nameAndRoom(lesson)}; it needs ${roomsPhrase(rule.roomIds, view.index)}`,
        [lesson],
      );
    }
  },
};
