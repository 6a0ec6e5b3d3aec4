import { expect, test } from 'vitest';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { causeOf } from '@main/solver/diagnosis/finding';
import { generate } from '@main/solver/generate';
import { Random } from '@main/solver/random';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import { range } from '@shared/rules/rule-kind';
import { inlineRunner } from '../../../support/inline-runner';
import { plant } from '../../../support/plant';
import { ofCourses, singles, sketchSchool } from '../../../support/sketch-school';

/** Two groups with 16 of 20 periods, from four teachers. */
const school = sketchSchool({
  days: 4,
  periods: 5,
  rooms: [{}],
  courses: range(0, 8).map((at) => ({
    subject: `S${at % 4}`,
    teacherIds: [1 + (at % 4)],
    groupIds: [1 + (at >> 2)],
    lengths: singles(4),
  })),
  musts: [
    { kind: 'rooms', lessons: ofCourses(1, 6), roomIds: [1] },
    { kind: 'unavailable', who: only('teachers', 1), slots: [[0, 0]] },
  ],
});
const { placements } = await generate({
  school,
  placements: {},
  options: { ...DEFAULT_GENERATE_OPTIONS, until: 'feasible', seed: 1 },
  runner: inlineRunner(),
});

test.each([
  ['a teacher away too much', /has 8 periods of lessons but only 7 free/],
  ['too few periods a day', /has 16 periods of lessons but can have only 12/],
  ['a room closed too much', /in R1 take 8 periods, but it has only 7 free/],
  [
    'times when the teacher is away',
    /has no slot: no period lies within both its allowed times and T1’s free time/,
  ],
  ['lessons too many days apart', /has 4 lessons to spread/],
  ['locks that clash', /the lessons are locked/],
  ['one teacher in two places', /must start at the same time, but T\d has both/],
  ['three lessons in two slots', /They take 3 periods, but fit in only 2 slots/],
  ['an order in a circle', /would have to come before itself/],
])('the checks prove %s, and name it', (kind, words) => {
  const planted = plant(kind, school, placements, new Random(1))!;
  const index = new SchoolIndex(planted.school);
  const [cause] = findImpossibilities(index, planted.locks).map((it) => causeOf(it, index));
  expect(cause.message).toMatch(words);
  expect(cause.musts.map(({ place }) => place)).toEqual(expect.arrayContaining(planted.culprits));
});
