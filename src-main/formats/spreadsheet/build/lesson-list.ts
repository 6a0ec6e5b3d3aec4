import type { Id } from '@shared/model/basics';
import { LIMITS } from '@shared/model/limits';
import type { Course, Lesson, School } from '@shared/model/school';
import { placeAt, type Placements } from '@shared/model/timetable';
import type { Week } from '@shared/model/week';
import { sum } from '@shared/rules/rule-kind';
import { nameKey, Register, splitList } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import type { Entry } from '../layout/entry';
import { NOTHING, wholeNumber } from '../row';
import type { Report } from '../sheet';
import { findDays } from './days';
import { bellsIn, periodNumber } from './frame';
import { findPeriod } from './unavailable';

// A timetable that a school already has, as a list of lessons.

const SPAN = /^(\d\d?) ?[-–] ?(\d\d?)$/;

/** The periods that a row lasts; null if it does not say. */
function statedLength({ cells }: Entry): number | null {
  const [, from, to] = SPAN.exec(cells.Period ?? '') ?? [];
  const length = cells.Length
    ? wholeNumber(cells.Length)
    : from
      ? Number(to) - Number(from) + 1
      : null;
  return length !== null && length > 0 && length <= LIMITS.periods ? length : null;
}

/** A joint lesson may be listed for each of its groups. */
export function joinLessons(entries: Entry[], report: Report): Entry[] {
  for (const entry of entries)
    if (entry.cells.Length && statedLength(entry) === null)
      report.add(
        entry.place,
        `Length is ${quoted(entry.cells.Length)}, but must be a number of periods from 1 to ${LIMITS.periods}.`,
      );
  const keyOf = ({ cells }: Entry, at: number): string | number =>
    cells.Period && cells.Teachers && !cells['Lesson id']
      ? nameKey(
          [cells.Day, cells.Period, cells.Length, cells.Subject, cells.Teachers, cells.Room].join(
            '|',
          ),
        )
      : at;
  return [...Map.groupBy(entries, keyOf).values()].flatMap((same) => {
    const groups = new Set(same.map(({ cells }) => cells.Groups));
    if (same.length === 1 || groups.size < same.length) return same;
    for (const { place } of same.slice(1))
      report.skip(place, `it is one lesson with ${same[0].place}, for both groups`);
    return [{ ...same[0], cells: { ...same[0].cells, Groups: [...groups].join('\n') } }];
  });
}

/** The rows of each lesson: FET has one for each period, with the lesson's id. */
function byLesson(entries: Entry[]): Entry[][] {
  return [...Map.groupBy(entries, ({ cells }, at) => cells['Lesson id'] || at).values()];
}

function lengthOf(rows: Entry[]): number {
  return sum(rows.map((row) => statedLength(row) ?? 1));
}

/** The Courses table that the lessons amount to. A course keeps to the rooms that it has. */
export function coursesOfLessons(entries: Entry[]): Entry[] {
  const courses = Map.groupBy(byLesson(entries), ([{ cells }]) =>
    nameKey([cells.Subject, cells.Groups, cells.Teachers].join('|')),
  );
  return [...courses.values()].map((lessons) => {
    const [[{ place, cells }]] = lessons;
    const { Subject = '', Groups = '', Teachers = '', Tags } = cells;
    const rooms = lessons
      .filter(([first]) => first.cells.Period)
      .map(([first]) => first.cells.Room);
    const Split = lessons
      .map(lengthOf)
      .sort((a, b) => b - a)
      .join('+');
    const Room = rooms.every(Boolean) ? [...new Set(rooms)].join('\n') : '';
    return {
      place,
      cells: {
        Subject,
        Groups,
        Teachers,
        Split,
        Periods: '',
        ...(Tags && { Tags }),
        ...(cells.Room !== undefined && { Room }),
      },
    };
  });
}

/** The names of the rooms that lessons are in, so that they can come into being. */
export function roomsOfLessons(entries: Entry[], isKnown: (name: string) => boolean): string[] {
  return [...new Set(entries.map(({ cells }) => cells.Room ?? ''))].flatMap((text) =>
    namesIn(text, isKnown),
  );
}

function namesIn(text = '', isKnown: (name: string) => boolean): string[] {
  return NOTHING.test(text) ? [] : splitList(text, isKnown);
}

interface Meeting {
  rows: Entry[];
  day: number;
  period: number;
  length: number;
}

function slotOf(
  { place, cells: { Day = '', Period = '' } }: Entry,
  week: Week,
  report: Report,
): { day: number; period: number } | null {
  if (Period === '') return null;
  const day = findDays(Day, week.days)?.[0] ?? (wholeNumber(Day) ?? 0) - 1;
  const label = SPAN.exec(Period)?.[1] ?? Period;
  const bell = bellsIn(label).at(0);
  const period =
    [
      findPeriod(label, week),
      week.periods.findIndex(({ start }) => start === bell),
      findPeriod(`${periodNumber(label)}`, week),
    ].find((at) => at >= 0) ?? -1;
  if (day < 0 || day >= week.days.length)
    report.add(place, `Day is ${quoted(Day)}, but the week has ${week.days.join(', ')}.`);
  else if (period < 0)
    report.add(
      place,
      `Period is ${quoted(Period)}, but a day has ${week.periods.map(({ name }) => name).join(', ')}.`,
    );
  else return { day, period };
  return null;
}

function registerOf<Item extends { id: Id; name: string }>(
  items: Item[],
): (text?: string) => (Item | undefined)[] {
  const register = new Register<Item>(() => items[0]);
  for (const item of items) register.add({ ...item });
  return (text) =>
    namesIn(text, (name) => register.find(name) !== undefined).map((name) => register.find(name));
}

/** Takes for the first meeting a lesson of its own length, or one that it fills with those after it. */
function takeLesson(
  meetings: Meeting[],
  waiting: Lesson[],
): { lesson: Lesson; used: number } | null {
  const fits: { lesson: Lesson; used: number }[] = [];
  const [first] = meetings;
  let length = 0;
  for (const [at, meeting] of meetings.entries()) {
    if (meeting.day !== first.day || meeting.period !== first.period + length) break;
    length += meeting.length;
    const lesson = waiting.find((each) => each.length === length);
    if (lesson) fits.push({ lesson, used: at + 1 });
  }
  const isStated = statedLength(first.rows[0]) !== null || first.rows[0].cells['Lesson id'];
  return fits.at(isStated ? 0 : -1) ?? null;
}

/** Places the school's lessons as the rows say. A course whose teacher has changed still counts. */
export function placeLessons(school: School, entries: Entry[], report: Report): Placements {
  const [groupsIn, teachersIn, roomsIn] = [
    registerOf(school.groups),
    registerOf(school.teachers),
    registerOf(school.rooms),
  ];
  const idsKey = (ids: (Id | undefined)[]): string => [...new Set(ids)].sort().join();
  const alike = Map.groupBy(
    school.courses,
    ({ subject, groupIds }) => `${nameKey(subject)}|${idsKey(groupIds)}`,
  );
  function coursesOf({ cells }: Entry): Course[] {
    const found =
      alike.get(
        `${nameKey(cells.Subject ?? '')}|${idsKey(groupsIn(cells.Groups).map((group) => group?.id ?? -1))}`,
      ) ?? [];
    const teachers = idsKey(teachersIn(cells.Teachers).map((teacher) => teacher?.id ?? -1));
    const own = found.filter(({ teacherIds }) => idsKey(teacherIds) === teachers);
    return own.length > 0 ? own : found;
  }
  const meetings = byLesson(entries).flatMap((rows): Meeting[] => {
    const slots = rows.flatMap((row) => slotOf(row, school.week, report) ?? []);
    return slots.length === 0
      ? []
      : [
          {
            rows,
            day: slots[0].day,
            period: Math.min(...slots.map(({ period }) => period)),
            length: lengthOf(rows),
          },
        ];
  });

  const placements: Placements = {};
  for (const own of Map.groupBy(meetings, ({ rows }) =>
    idsKey(coursesOf(rows[0]).map(({ id }) => id)),
  ).values()) {
    const lessons = coursesOf(own[0].rows[0]).flatMap((course) => course.lessons);
    own.sort((a, b) => a.day - b.day || a.period - b.period);
    for (let at = 0; at < own.length;) {
      const { rows, day, period } = own[at];
      const taken = takeLesson(
        own.slice(at, at + LIMITS.periods),
        lessons.filter(({ id, active }) => active && !placements[id]),
      );
      if (taken)
        placements[taken.lesson.id] = placeAt(
          day,
          period,
          roomsIn(rows[0].cells.Room).at(0)?.id ?? null,
        );
      else
        report.skip(
          rows[0].place,
          lessons.length > 0
            ? 'its course has no such lesson left to place'
            : 'no course has this subject and these groups',
        );
      at += taken?.used ?? 1;
    }
  }
  report.throwIfAny();
  return placements;
}
