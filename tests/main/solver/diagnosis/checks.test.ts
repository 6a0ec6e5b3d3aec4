import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, everyone, only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import type { RuleBody } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { ofCourses, singles, sketchSchool } from '../../../support/sketch-school';

type Sketch = Parameters<typeof sketchSchool>[0];
const proofs = (sketch: Sketch) =>
  findImpossibilities(new SchoolIndex(sketchSchool({ days: 2, periods: 4, ...sketch })), {}).map(
    (it) => it.message,
  );
const taught = (periods: number) => [{ teacherIds: [1], lengths: singles(periods) }];
const inRooms = (course: number, ...roomIds: number[]): RuleBody => ({
  kind: 'rooms',
  lessons: ofCourses(course),
  roomIds,
});
const away = (of: 'teachers' | 'groups' | 'rooms', day: number): RuleBody => ({
  kind: 'unavailable',
  who: only(of, 1),
  slots: [0, 1, 2, 3].map((period) => [day, period]),
});

test('a teacher with more periods than are free', () => {
  const musts = [away('teachers', 0)];
  expect(proofs({ courses: taught(4), musts })).toEqual([]);
  expect(proofs({ courses: taught(5), musts })).toEqual([
    'T1 has 5 periods of lessons but only 4 free periods in the week.',
  ]);
});

test('groups with the same fault share a sentence', () => {
  expect(proofs({ courses: [{ groupIds: [1, 2], lengths: singles(9) }] })).toEqual([
    'G1 and G2 each have 9 periods of lessons but only 8 free periods in the week.',
  ]);
});

test('only the musts that bind are named, and wishes prove nothing', () => {
  const who = everyone('teachers');
  const limits: RuleBody[] = [
    { kind: 'maxPerDay', who, limit: 3 },
    { kind: 'daysPerWeek', who, bound: 'atMost', limit: 1 },
    { kind: 'maxPerWeek', who, limit: 7 },
  ];
  expect(proofs({ courses: taught(4), wishes: limits })).toEqual([]);
  expect(proofs({ courses: taught(4), musts: limits })).toEqual([
    'T1 has 4 periods of lessons but can have only 3 with at most 3 periods a day and at most 1 day a week.',
  ]);
});

test('a lesson longer than any stretch of the day', () => {
  expect(proofs({ breaks: [1], courses: [{ lengths: [2] }] })).toEqual([]);
  expect(proofs({ breaks: [1], courses: [{ lengths: [3] }] })).toEqual([
    'Maths has a lesson of 3 periods, but no day has more than 2 in a row.',
  ]);
});

test('a teacher and a group who are never in school together', () => {
  const courses = [{ teacherIds: [1], groupIds: [1] }];
  expect(proofs({ courses, musts: [away('teachers', 0), away('groups', 1)] })).toEqual([
    'Maths (G1, T1) has no slot: no period lies within both T1’s free time and its students’ free time.',
  ]);
});

test('a lesson that no allowed room seats', () => {
  const rooms = [{ capacity: 20 }, { capacity: 25 }, { capacity: 90 }];
  const seats: RuleBody = { kind: 'capacity', lessons: ALL_LESSONS };
  const courses = [{ students: 30, lengths: [1, 1] }];
  expect(proofs({ rooms, courses, musts: [inRooms(1, 1, 2)], wishes: [seats] })).toEqual([]);
  expect(proofs({ rooms, courses, musts: [inRooms(1, 1, 2), seats] })).toEqual([
    'Maths has 30 students, but the largest room that it may use seats 25.',
  ]);
});

test('a room with more periods than it has free, some as part of a combined room', () => {
  const rooms = [{}, {}, { parts: [[1], [2]] }];
  const courses = [{ lengths: singles(3) }, { lengths: [2] }];
  const musts = [inRooms(1, 1), inRooms(2, 3), away('rooms', 0)];
  expect(proofs({ rooms, courses, musts })).toEqual([
    'Lessons that must be in R1 take 5 periods, but it has only 4 free.',
  ]);
});

test("the thesis's condition 1: more periods than room-slots", () => {
  const courses = [7, 7, 7, 4].map((periods) => ({ lengths: singles(periods) }));
  const musts = [inRooms(1, 1, 2), inRooms(2, 2, 3), inRooms(3, 1, 3), inRooms(4, 1)];
  expect(proofs({ rooms: [{}, {}, {}], courses, musts })).toEqual([
    'Lessons that must be in R1, R2 or R3 take 25 periods, but these 3 rooms have only 24 free.',
  ]);
});

test('courses that clash in pairs, and together exceed the week', () => {
  const pairs = [
    [1, 2],
    [2, 3],
    [1, 3],
  ];
  const triangle = (periods: number) =>
    pairs.map((teacherIds) => ({ teacherIds, lengths: singles(periods) }));
  expect(proofs({ courses: triangle(2) })).toEqual([]);
  expect(proofs({ courses: triangle(3) })).toEqual([
    'Any two of Maths (T1+T2), Maths (T1+T3) and Maths (T2+T3) share a teacher or students. Together they take 9 periods, but fit in only 8 slots (Mon–Tue).',
  ]);
});

test('a school is never called impossible under the musts that one of its timetables meets', () => {
  const upTo = (max: number) => fc.integer({ min: 1, max });
  const lesson = fc.record({
    day: fc.nat(1),
    period: fc.nat(3),
    length: upTo(2),
    teacher: upTo(2),
    room: upTo(3),
  });
  const who = everyone('teachers');
  const candidates = [1, 2, 3, 4, 5].flatMap((limit): RuleBody[] => [
    { kind: 'maxPerDay', who, limit },
    { kind: 'maxPerWeek', who, limit },
    { kind: 'maxInARow', who, limit },
    { kind: 'daysPerWeek', who, bound: 'atMost', limit },
    { kind: 'unavailable', who, slots: [[limit % 2, limit % 4]] },
    { kind: 'unavailable', who: everyone('rooms'), slots: [[limit % 2, (limit + 1) % 4]] },
    { kind: 'rooms', lessons: ALL_LESSONS, roomIds: [1 + (limit % 3), 1 + (limit % 2)] },
  ]);
  fc.assert(
    fc.property(fc.array(lesson, { minLength: 4, maxLength: 14 }), (drawn) => {
      const judge = (lessons: typeof drawn, musts: RuleBody[]) => {
        const courses = lessons.map((it) => ({ teacherIds: [it.teacher], lengths: [it.length] }));
        const sketch = { days: 2, periods: 4, rooms: [{}, {}, {}], courses, musts };
        const placed = lessons.map((it, at) => [at + 1, placeAt(it.day, it.period, it.room)]);
        const index = new SchoolIndex(sketchSchool(sketch));
        return { sketch, ...evaluate(index, Object.fromEntries(placed)) };
      };
      const kept: typeof drawn = [];
      for (const it of drawn) if (judge([...kept, it], []).valid) kept.push(it);
      const broken = new Set(judge(kept, candidates).brokenMusts.map(({ ruleId }) => ruleId));
      const met = candidates.filter((_, at) => !broken.has(at + 1));
      const { sketch, valid } = judge(kept, met);
      expect(valid).toBe(true);
      expect(proofs(sketch)).toEqual([]);
    }),
    { seed: 1, numRuns: 100 },
  );
});
