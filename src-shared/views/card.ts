import type { ViewKind } from '../api';
import { namesOf } from '../model/names';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import { occupiedRoomIds, type Placement } from '../model/timetable';

/** What a lesson's card says. Each list is of names, and may be empty. */
export interface CardText {
  subject: string;
  groups: string[];
  teachers: string[];
  rooms: string[];
}

/** Leaves out what the timetable's heading already says: the owner, when it is the only one named. */
export function cardText(
  index: SchoolIndex,
  lesson: LessonEntry,
  placement: Placement | undefined,
  by: ViewKind,
  ownerName: string,
): CardText {
  const { subject, groupIds, teacherIds } = lesson.course;
  const unlessOwner = (kind: ViewKind, names: string[]): string[] =>
    by === kind && names.length === 1 && names[0] === ownerName ? [] : names;
  return {
    subject,
    groups: unlessOwner('group', namesOf(groupIds, index.groups)),
    teachers: unlessOwner('teacher', namesOf(teacherIds, index.teachers)),
    rooms: unlessOwner('room', namesOf(placement ? occupiedRoomIds(placement) : [], index.rooms)),
  };
}
