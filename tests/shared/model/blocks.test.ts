import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findBlocks } from '@shared/model/blocks';
import { SchoolIndex } from '@shared/model/school-index';
import { anyCourses, sketchSchool, type CourseSketch } from '../../support/sketch-school';

const blocksOf = (courses: CourseSketch[]) =>
  findBlocks(new SchoolIndex(sketchSchool({ courses }))).map(({ name, courses }) => [
    name,
    courses.map(({ id }) => id),
  ]);

test('each taught course is in one block, with nobody shared and no name twice', () => {
  fc.assert(
    fc.property(anyCourses(90), (courses) => {
      const index = new SchoolIndex(sketchSchool({ courses }));
      const blocks = findBlocks(index);
      const taught = index.school.courses.filter(({ lessons }) => lessons.length > 0);
      expect(blocks.flatMap((block) => block.courses).sort((a, b) => a.id - b.id)).toEqual(taught);
      expect(new Set(blocks.map(({ name }) => name)).size).toBe(blocks.length);
      for (const block of blocks) {
        const people = block.courses.flatMap(({ id }) => index.lessonsOf(id)[0].people);
        expect(new Set(people).size).toBe(people.length);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a crown graph, on which colouring in order needs 6 blocks, takes 2', () => {
  const others = (own: number) => [0, 1, 2, 3, 4, 5].filter((other) => other !== own);
  const courses = [0, 1, 2, 3, 4, 5].flatMap((own) => [
    { teacherIds: others(own).map((other) => 1 + own * 6 + other) },
    { teacherIds: others(own).map((other) => 1 + other * 6 + own) },
  ]);
  expect(blocksOf(courses)).toHaveLength(2);
});

test("the user's blocks are kept, and one whose courses conflict is split", () => {
  expect(
    blocksOf([
      { block: 'A', teacherIds: [1] },
      { block: 'A', teacherIds: [1] },
      { block: 'B', teacherIds: [2] },
      { teacherIds: [3] },
    ]),
  ).toEqual([
    ['A', [1]],
    ['A (2)', [2]],
    ['B', [3]],
    ['Block 1', [4]],
  ]);
});
