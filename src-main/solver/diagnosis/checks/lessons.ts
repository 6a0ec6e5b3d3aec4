import { counted, courseName, listed } from '@shared/model/names';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { ALWAYS } from '@shared/rules/always';
import { seatsFor } from '@shared/rules/kinds/capacity';
import { TimetableView } from '@shared/rules/timetable-view';
import { limitsOf, openStretches } from '../../blocks/free-time';
import { rulesOf, type Demand } from '../demands';
import { blame, type Finding } from '../finding';
import { slotCount, type Options } from '../options';

/** A course whose teacher cannot teach it, or whose `?` nobody can fill. */
export function* unfitTeachers({ index }: Options): Generator<Finding> {
  for (const { message, lessonIds } of ALWAYS.eligibility(new TimetableView(index, {}))) {
    const lessons = index.selectLessons({ by: 'lessons', ids: lessonIds });
    yield { message: `${message}.`, demands: [], lessons };
  }
}

export function* lessonsWithoutRoom(options: Options): Generator<Finding> {
  const { index } = options;
  for (const lesson of index.lessons.values()) {
    if (options.rooms(lesson)?.length !== 0) continue;
    const demands = blame(
      options.behindRooms(lesson),
      [lesson],
      (kept) => options.under(kept).rooms(lesson)?.length === 0,
    );
    const name = courseName(lesson.course, index);
    const anySize = options.behindRooms(lesson).filter(({ part }) => part.kind !== 'capacity');
    const seats = options
      .under(anySize)
      .rooms(lesson)
      ?.map((roomId) => seatsFor({ roomId }, index));
    const message = seats?.length
      ? `${name} has ${counted(lesson.size, 'student')}, but the largest room that it may use seats ${Math.max(...seats)}.`
      : `No room meets all the musts about the rooms of ${name}.`;
    yield { message, demands, lessons: [lesson] };
  }
}

function whatLimits({ part, people }: Demand): string[] {
  if (part.kind === 'times') return ['its allowed times'];
  if (part.kind !== 'unavailable') return [];
  if (part.who.of === 'rooms') return ['its room’s free time'];
  return [part.who.of === 'teachers' ? `${people[0].name}’s free time` : 'its students’ free time'];
}

function noStart(lesson: LessonEntry, demands: Demand[], index: SchoolIndex): string {
  const name = courseName(lesson.course, index);
  if (demands.length === 0) {
    const longest = Math.max(...openStretches(index, index.breaks).flat());
    return `${name} has a lesson of ${counted(lesson.length, 'period')}, but no day has more than ${longest} in a row.`;
  }
  const what = lesson.length > 1 ? `no ${lesson.length} periods in a row lie` : 'no period lies';
  const limits = [...new Set(demands.flatMap(whatLimits))];
  if (limits.length > 0 && demands.some(({ part }) => part.kind === 'lock'))
    return `${name} is locked at a time outside ${listed(limits, 'or')}.`;
  return `${name} has no slot: ${what} within ${limits.length === 2 ? 'both ' : ''}${listed(limits) || 'its lock'}.`;
}

export function* lessonsWithoutTime(options: Options): Generator<Finding> {
  const { index } = options;
  for (const lesson of index.lessons.values()) {
    const hasNone = (given: Options): boolean => slotCount(given.starts(lesson)) === 0;
    if (!hasNone(options)) continue;
    const lessons = [lesson];
    const demands = blame(options.behindStarts(lesson), lessons, (it) =>
      hasNone(options.under(it)),
    );
    yield { message: noStart(lesson, demands, index), demands, lessons };
  }
  for (const demand of options.demands.all) {
    const { perDay, inARow } = limitsOf(rulesOf([demand]));
    const longest = Math.min(perDay, inARow);
    if (longest >= index.periods) continue;
    const person = demand.people.find((it) => it.lessons.some(({ length }) => length > longest));
    const lesson = person?.lessons.find(({ length }) => length > longest);
    if (!person || !lesson) continue;
    const message = `${courseName(lesson.course, index)} has a lesson of ${counted(lesson.length, 'period')}, but ${person.name} may have only ${longest} ${inARow < perDay ? 'in a row' : 'a day'}.`;
    yield { message, demands: [demand], lessons: [lesson] };
  }
}
