import type { Id } from '@shared/model/basics';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { homeLessons } from '@shared/rules/kinds/home-room';
import { RoomChoices, type RoomChoice } from '@shared/rules/room-choices';

const ROOM_RULES = new Set(['rooms', 'capacity', 'ordinaryRooms', 'departmentRooms']);

type SuitableRooms = (lesson: LessonEntry) => RoomChoice[];
const byIndex = new WeakMap<SchoolIndex, SuitableRooms>();

/** `RoomChoices.suitable`, worked out once for all lessons that are alike. They share one list. */
export function suitableRooms(index: SchoolIndex): SuitableRooms {
  const made = byIndex.get(index);
  if (made) return made;

  // Rules that demand the same get the same short mark.
  const marks = new Map<string, string>();
  const rulesOf = new Map<Id, string>();
  for (const rule of index.school.rules.filter(({ active }) => active)) {
    let lessons: LessonEntry[];
    if (rule.kind === 'homeRoom') lessons = homeLessons(rule.who, index);
    else if (ROOM_RULES.has(rule.kind) && 'lessons' in rule)
      lessons = index.selectLessons(rule.lessons);
    else continue;
    const rooms = 'roomIds' in rule ? rule.roomIds.join() : '';
    const demand = `${rule.kind} ${rule.must} ${rule.weight} ${rooms}`;
    const mark = marks.get(demand) ?? `${marks.size},`;
    marks.set(demand, mark);
    for (const { id } of lessons) rulesOf.set(id, (rulesOf.get(id) ?? '') + mark);
  }

  const choices = new RoomChoices(index);
  const known = new Map<string, RoomChoice[]>();
  const suitable: SuitableRooms = (lesson) => {
    const key = `${rulesOf.get(lesson.id)} ${lesson.size} ${lesson.course.department}`;
    let found = known.get(key);
    if (!found) known.set(key, (found = choices.suitable(lesson)));
    return found;
  };
  byIndex.set(index, suitable);
  return suitable;
}
