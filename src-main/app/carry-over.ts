import { byId, type Id } from '@shared/model/basics';
import { namesOf } from '@shared/model/names';
import { canTeach, type Course, type School } from '@shared/model/school';
import type { Placement, Placements } from '@shared/model/timetable';
import { namedTeacherIds } from '@shared/tables/cells';

interface Scheduled {
  school: School;
  placements: Placements;
}

/** Ids mean nothing from one import to the next, so lessons are known by names. */
function* keyedLessons(school: School): Generator<{ key: string; id: Id; course: Course }> {
  const [groups, teachers] = [byId(school.groups), byId(school.teachers)];
  for (const course of school.courses) {
    const who = [
      namesOf(course.groupIds, groups).sort(),
      namesOf(namedTeacherIds(course), teachers).sort(),
    ];
    for (const { id, length, active } of course.lessons) {
      const key = JSON.stringify([course.subject, who, course.autoTeacher === 'no', length]);
      if (active) yield { key, id, course };
    }
  }
}

/** By old id, the one of the same name. */
function namesakes<Item extends { id: Id; name: string }>(
  old: Item[],
  fresh: Item[],
): Map<Id | undefined, Item | undefined> {
  const byName = new Map(fresh.map((item) => [item.name, item]));
  return new Map(old.map(({ id, name }) => [id, byName.get(name)]));
}

/** Gives undefined for a placement whose time the new week lacks. */
function placementTranslator(
  old: School,
  fresh: School,
): (placement: Placement) => Placement | undefined {
  const rooms = namesakes(old.rooms, fresh.rooms);
  const named = old.week.days.map((name) => fresh.week.days.indexOf(name));
  const namesTell = named.some((day) => day >= 0) && new Set(old.week.days).size === named.length;
  return (placement) => {
    const day = namesTell ? named[placement.day] : placement.day;
    if (fresh.week.days[day] === undefined || placement.period >= fresh.week.periods.length)
      return undefined;
    const room = rooms.get(placement.roomId ?? undefined);
    const partIds = placement.partIds.flatMap((id) => rooms.get(id)?.id ?? []);
    const fits = room?.parts.length === partIds.length;
    return { ...placement, day, roomId: fits ? room.id : null, partIds: fits ? partIds : [] };
  };
}

/**
 * Gives the lessons of `fresh` the places of the old ones with the same subject, groups, teachers
 * and length, in order. A `?` keeps the teacher that it had, and a lock in `fresh` stays.
 */
export function carryOver(old: Scheduled, fresh: Scheduled): Scheduled & { matched: number } {
  const waiting = Map.groupBy([...keyedLessons(old.school)].reverse(), ({ key }) => key);
  const translate = placementTranslator(old.school, fresh.school);
  const teachers = namesakes(old.school.teachers, fresh.school.teachers);
  const placements = { ...fresh.placements };
  const restaffed = new Map<Course, Course>();
  let matched = 0;
  for (const { key, id, course } of keyedLessons(fresh.school)) {
    const earlier = waiting.get(key)?.pop();
    const oldPlacement = earlier && old.placements[earlier.id];
    const placement = oldPlacement && translate(oldPlacement);
    if (!placement || placements[id]?.locked) continue;
    placements[id] = placement;
    matched++;
    const teacher = teachers.get(earlier.course.teacherIds.at(-1));
    if (earlier.course.autoTeacher === 'chosen' && teacher && canTeach(teacher, course.subject)) {
      const teacherIds = [...namedTeacherIds(course), teacher.id];
      restaffed.set(course, { ...course, teacherIds, autoTeacher: 'chosen' });
    }
  }
  const courses = fresh.school.courses.map((course) => restaffed.get(course) ?? course);
  return { school: { ...fresh.school, courses }, placements, matched };
}
