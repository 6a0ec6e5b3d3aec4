import { isDeepStrictEqual } from 'node:util';
import { byId, type Id } from '@shared/model/basics';
import type { Lesson, School } from '@shared/model/school';
import type { Placement, Placements } from '@shared/model/timetable';
import type { Week } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import type { Project } from '../../store/project';
import { prunedRules } from '@shared/rules/prune';
import { sameShape, type WeekShape } from './reshape-week';

/** The old records, and the old list, wherever they are equal: identity tells what an edit changed. */
function shared<Item extends { id: Id }>(old: Item[], items: Item[]): Item[] {
  const known = byId(old);
  const result = items.map((item) => {
    const earlier = known.get(item.id);
    return earlier && isDeepStrictEqual(earlier, item) ? earlier : item;
  });
  return result.length === old.length && result.every((item, at) => item === old[at])
    ? old
    : result;
}

function sharedSchool(old: School, school: School): School {
  const result: School = {
    ...school,
    week: isDeepStrictEqual(old.week, school.week) ? old.week : school.week,
    teachers: shared(old.teachers, school.teachers),
    groups: shared(old.groups, school.groups),
    students: shared(old.students, school.students),
    rooms: shared(old.rooms, school.rooms),
    courses: shared(old.courses, school.courses),
    rules: shared(old.rules, school.rules),
  };
  return (Object.keys(old) as (keyof School)[]).every((key) => old[key] === result[key])
    ? old
    : result;
}

/** Tests whether a lesson lies inside the day and clear of its breaks. */
function teachingTime(week: Week): (start: Placement, lesson: Lesson) => boolean {
  const breaks = new Set(week.breaks.map(({ day, period }) => `${day},${period}`));
  return ({ day, period }, { length }) =>
    period + length <= week.periods.length &&
    range(period, period + length).every((at) => !breaks.has(`${day},${at}`));
}

/** A lesson keeps its time while that is there to be had, and its room while that exists. */
function placementKeeper(
  old: School,
  school: School,
  shape: WeekShape,
): (placements: Placements) => Placements {
  const [oldLessons, lessons] = [old, school].map(({ courses }) =>
    byId(courses.flatMap((course) => course.lessons)),
  );
  const [fitted, fits] = [teachingTime(old.week), teachingTime(school.week)];
  const rooms = byId(school.rooms);

  function kept(id: Id, placement: Placement): Placement | undefined {
    const [oldLesson, lesson] = [oldLessons.get(id), lessons.get(id)];
    if (!oldLesson || !lesson) return undefined;
    const day = shape.days.indexOf(placement.day);
    const end = Math.min(placement.period + oldLesson.length, old.week.periods.length);
    const periods = range(placement.period, end).map((period) => shape.periods.indexOf(period));
    if (day < 0 || periods.includes(-1)) return undefined;
    const moved = { ...placement, day, period: periods[0] };
    if (fitted(placement, oldLesson) && !fits(moved, lesson)) return undefined;
    if (
      [placement.roomId, ...placement.partIds].some(
        (roomId) => roomId !== null && !rooms.has(roomId),
      )
    )
      return { ...moved, roomId: null, partIds: [] };
    return day === placement.day && moved.period === placement.period ? placement : moved;
  }

  return (placements) => {
    const result: Placements = {};
    let isSame = true;
    for (const id of Object.keys(placements).map(Number)) {
      const placement = placements[id] && kept(id, placements[id]);
      if (placement) result[id] = placement;
      isSame &&= placement === placements[id];
    }
    return isSame ? placements : result;
  };
}

/** The project with an edited school: rules and every timetable lose what no longer makes sense. */
export function settle(project: Project, edited: School, shape = sameShape(edited.week)): Project {
  const school = sharedSchool(project.school, { ...edited, rules: prunedRules(edited) });
  if (school === project.school) return project;
  const keep = placementKeeper(project.school, school, shape);
  const timetables = project.timetables.map((timetable) => {
    const placements = keep(timetable.placements);
    return placements === timetable.placements ? timetable : { ...timetable, placements };
  });
  return { ...project, school, timetables };
}
