import { byId, type Id } from '@shared/model/basics';
import { namesOf } from '@shared/model/names';
import { canTeach, type Course, type School } from '@shared/model/school';
import type { Placement, Placements } from '@shared/model/timetable';
import { taughtPeriods, type Week } from '@shared/model/week';
import { namedTeacherIds } from '@shared/tables/cells';

/** A timetable, with the school that it is for. */
export interface Scheduled {
  school: School;
  placements: Placements;
}

interface Listed {
  id: Id;
  course: Course;
  /** Its subject, groups and length. */
  what: string;
  teachers: string;
}

/** Ids mean nothing from one import to the next, so lessons are known by names. */
function listLessons(school: School): Listed[] {
  const [groups, staff] = [byId(school.groups), byId(school.teachers)];
  return school.courses.flatMap((course) => {
    const taught = [course.subject, namesOf(course.groupIds, groups).sort()];
    const named = namesOf(namedTeacherIds(course), staff).sort();
    const teachers = JSON.stringify([named, course.autoTeacher === 'no']);
    return course.lessons
      .filter(({ active }) => active)
      .map(({ id, length }) => ({ id, course, what: JSON.stringify([taught, length]), teachers }));
  });
}

/** For each fresh lesson its old self: first those with the same teachers, then those with others. */
export function pairLessons(old: School, fresh: School): Map<Listed, Listed> {
  const [unpaired, lessons] = [new Set(listLessons(old).reverse()), listLessons(fresh)];
  const pairs = new Map<Listed, Listed>();
  for (const keyOf of [
    (it: Listed): string => it.what + it.teachers,
    (it: Listed): string => it.what,
  ]) {
    const waiting = Map.groupBy(unpaired, keyOf);
    for (const lesson of lessons) {
      const earlier = pairs.has(lesson) ? undefined : waiting.get(keyOf(lesson))?.pop();
      if (!earlier) continue;
      pairs.set(lesson, earlier);
      unpaired.delete(earlier);
    }
  }
  return pairs;
}

/** By old id, the one of the same name. */
function namesakes<Item extends { id: Id; name: string }>(
  old: Item[],
  fresh: Item[],
): Map<Id | undefined, Item | undefined> {
  const byName = new Map(fresh.map((item) => [item.name, item]));
  return new Map(old.map(({ id, name }) => [id, byName.get(name)]));
}

/** Where each old period is in the new day. A break that comes or goes shifts the periods after it. */
function periodPlaces(old: Week, fresh: Week): number[] {
  const [from, to] = [taughtPeriods(old), taughtPeriods(fresh)];
  const [oldNames, names] = [
    from.map((at) => old.periods[at].name),
    to.map((at) => fresh.periods[at].name),
  ];
  const namesTell =
    from.length !== to.length &&
    new Set(oldNames).size === oldNames.length &&
    oldNames.some((name) => names.includes(name));
  return old.periods.map(
    ({ name }, at) => to[namesTell ? names.indexOf(name) : from.indexOf(at)] ?? -1,
  );
}

/** Gives undefined for a placement whose time the new week lacks. */
function placementTranslator(
  old: School,
  fresh: School,
): (placement: Placement) => Placement | undefined {
  const rooms = namesakes(old.rooms, fresh.rooms);
  const named = old.week.days.map((name) => fresh.week.days.indexOf(name));
  const namesTell = named.some((day) => day >= 0) && new Set(old.week.days).size === named.length;
  const periods = periodPlaces(old.week, fresh.week);
  return (placement) => {
    const period = periods[placement.period] ?? -1;
    const day = namesTell ? named[placement.day] : placement.day;
    if (fresh.week.days[day] === undefined || fresh.week.periods[period] === undefined)
      return undefined;
    const room = rooms.get(placement.roomId ?? undefined);
    const partIds = placement.partIds.flatMap((id) => rooms.get(id)?.id ?? []);
    const fits = room?.parts.length === partIds.length;
    return {
      ...placement,
      day,
      period,
      roomId: fits ? room.id : null,
      partIds: fits ? partIds : [],
    };
  };
}

/**
 * Gives the lessons of `fresh` the places of the old ones with the same subject, groups and
 * length, in order. A `?` keeps the teacher that it had, and a lock in `fresh` stays. A lesson is
 * `displaced` if the new week lacks its time.
 */
export function carryOver(
  old: Scheduled,
  fresh: Scheduled,
): Scheduled & { matched: number; displaced: number } {
  const translate = placementTranslator(old.school, fresh.school);
  const teachers = namesakes(old.school.teachers, fresh.school.teachers);
  const placements = { ...fresh.placements };
  const restaffed = new Map<Course, Course>();
  let [matched, displaced] = [0, 0];
  for (const [{ id, course, teachers: named }, earlier] of pairLessons(old.school, fresh.school)) {
    const oldPlacement = old.placements[earlier.id];
    const placement = oldPlacement && translate(oldPlacement);
    if (oldPlacement && !placement) displaced++;
    if (!placement || placements[id]?.locked) continue;
    placements[id] = placement;
    matched++;
    const teacher = teachers.get(earlier.course.teacherIds.at(-1));
    const isOpen = earlier.course.autoTeacher === 'chosen' && earlier.teachers === named;
    if (isOpen && teacher && canTeach(teacher, course.subject)) {
      const teacherIds = [...namedTeacherIds(course), teacher.id];
      restaffed.set(course, { ...course, teacherIds, autoTeacher: 'chosen' });
    }
  }
  const courses = fresh.school.courses.map((course) => restaffed.get(course) ?? course);
  return { school: { ...fresh.school, courses }, placements, matched, displaced };
}
