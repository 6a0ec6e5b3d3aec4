import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placement } from '@shared/model/timetable';
import { positionsOf, type BlockProblem } from '../blocks/block-problem';
import { closedRoomSlots } from '../blocks/free-time';
import { findTies } from '../blocks/ties';
import { NO_ROOM } from './grid';

/** A set of slots: for each day, a bit for each period. */
type DayMasks = number[];

/** What the merge needs beyond the blocks. People and rooms go by their position. */
export interface WeekProblem extends BlockProblem {
  days: number;
  periods: number;
  breaks: DayMasks;
  peopleCount: number;
  /** By course. `away` is when any of its people is unavailable. */
  courses: { teachers: number[]; units: number[]; away: DayMasks }[];
  rooms: { parts: number[][]; closed: DayMasks }[];
  /** The musts that allow lessons only some slots. */
  times: { lessons: number[]; allowed: DayMasks; eachPeriod: boolean }[];
  /** Sets of lessons that must start together. */
  ties: number[][];
  locks: { lesson: number; day: number; period: number; room: number; parts: number[] }[];
}

export function compileWeek(
  index: SchoolIndex,
  problem: BlockProblem,
  locks: Map<LessonEntry, Placement>,
): WeekProblem {
  const { days, periods, school } = index;
  const lessonAt = positionsOf([...index.lessons.values()]);
  const personAt = positionsOf(index.people);
  const roomAt = positionsOf(school.rooms.map(({ id }) => id));
  const lessonsAt = (lessons: LessonEntry[]): number[] =>
    lessons.map((lesson) => lessonAt.get(lesson) ?? 0);
  const roomsAt = (ids: number[]): number[] => ids.flatMap((id) => roomAt.get(id) ?? []);

  const known = new Map<Set<number>, DayMasks>();
  const masksOf = (slots: Set<number>): DayMasks => {
    let masks = known.get(slots);
    if (masks) return masks;
    known.set(slots, (masks = new Array<number>(days).fill(0)));
    for (const slot of slots) masks[Math.floor(slot / periods)] |= 1 << (slot % periods);
    return masks;
  };
  const closedRooms = closedRoomSlots(index);

  return {
    ...problem,
    days,
    periods,
    breaks: masksOf(index.breaks),
    peopleCount: index.people.length,
    courses: school.courses.map(({ id }) => {
      const [teachers, units]: number[][] = [[], []];
      const away = new Array<number>(days).fill(0);
      for (const person of index.lessonsOf(id)[0]?.people ?? []) {
        (person.teacherId === null ? units : teachers).push(personAt.get(person) ?? 0);
        if (person.closed !== index.breaks)
          masksOf(person.closed).forEach((mask, day) => (away[day] |= mask));
      }
      return { teachers, units, away };
    }),
    rooms: school.rooms.map(({ id, parts }) => ({
      parts: parts.map(roomsAt),
      closed: masksOf(closedRooms.get(id) ?? index.breaks),
    })),
    times: school.rules.flatMap((rule) =>
      rule.kind === 'times' && rule.active && rule.must
        ? {
            lessons: lessonsAt(index.selectLessons(rule.lessons)),
            allowed: masksOf(index.slotSet(rule.slots)),
            eachPeriod: rule.applies === 'eachPeriod',
          }
        : [],
    ),
    ties: [...new Set(findTies(index, 'musts').values())].map(lessonsAt),
    locks: [...locks].map(([lesson, { day, period, roomId, partIds }]) => ({
      lesson: lessonAt.get(lesson) ?? 0,
      day,
      period,
      room: roomId === null ? NO_ROOM : (roomAt.get(roomId) ?? NO_ROOM),
      parts: roomsAt(partIds),
    })),
  };
}
