import { changesBetween, whomItTouches } from '@shared/compare/changes';
import { profileOf } from '@shared/compare/profile';
import { placeAt } from '@shared/model/timetable';
import { describe, expect, test } from 'vitest';
import { TinySchool } from '../../support/tiny-school';

const school = () =>
  new TinySchool(2, 5)
    .pause(3)
    .course('Maths/7A/AB', ['Mon 1 in R1', 'Mon 5 in R1'])
    .course('Art/7A/CD', ['Tue 1-2 in R2'])
    .course('Music/7B/CD', ['unplaced']);

describe('what moved', () => {
  const { index, placements } = school();

  test('lessons of a course that trade places, and locks, are no change', () => {
    const traded = { ...placements, 1: placements[2], 2: { ...placements[1]!, locked: true } };
    expect(changesBetween(index, placements, traded)).toEqual([]);
  });

  test('a lesson that takes its twin’s place is one move', () => {
    const shifted = { ...placements, 1: placements[2], 2: placeAt(1, 4, 1) };
    expect(changesBetween(index, placements, shifted)).toMatchObject([
      { kind: 'time', from: { day: 0, period: 0 }, to: { day: 1, period: 4 } },
    ]);
  });

  test('tells times, rooms, placing and unplacing apart, and whom they touch', () => {
    const other = { 1: placeAt(0, 1, 1), 2: placeAt(0, 4, 2), 4: placeAt(0, 0) };
    const changes = changesBetween(index, placements, other);
    expect(changes.map(({ lesson, kind }) => `${lesson.id} ${kind}`).sort()).toEqual([
      '1 time',
      '2 room',
      '3 unplaced',
      '4 placed',
    ]);
    const touched = (by: 'teacher' | 'group' | 'room') =>
      whomItTouches(index, changes, by).map((one) => `${one.name} ${one.changes.length}`);
    expect(touched('teacher')).toEqual(['AB 2', 'CD 2']);
    expect(touched('group')).toEqual(['7A 3', '7B 1']);
    expect(touched('room')).toEqual(['R1 2', 'R2 2']);
  });
});

test('a profile counts gaps, free days and room use, and a break as none of them', () => {
  const { index, placements } = school();
  const readings = (values: object) =>
    Object.entries(values).map(([name, value]) => ({ name, value }));
  expect(profileOf(index, placements)).toEqual({
    unplaced: 1,
    brokenMusts: 0,
    missedWishes: 0,
    cost: 0,
    teachers: { gaps: readings({ AB: 2, CD: 0 }), freeDays: readings({ AB: 1, CD: 1 }) },
    groups: { gaps: readings({ '7A': 2, '7B': 0 }), freeDays: readings({ '7A': 0, '7B': 2 }) },
    roomUse: readings({ R1: 25, R2: 25 }),
  });
});
