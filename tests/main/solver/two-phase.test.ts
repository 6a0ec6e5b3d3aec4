import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStopFlag, raise } from '@main/solver/stop-flag';
import { runTwoPhase, type TwoPhaseRequest } from '@main/solver/two-phase';
import { DEFAULT_GENETIC_SETTINGS, THESIS_SETTINGS, type Progress } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import type { RuleBody } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { inlineRunner } from '../../support/inline-runner';
import { anyCourses, ofCourses, singles, sketchSchool } from '../../support/sketch-school';
import { hasThesis, thesisIndex } from '../../support/thesis-case';

type Sketch = Parameters<typeof sketchSchool>[0];

async function solve(school: Sketch | SchoolIndex, request: Partial<TwoPhaseRequest> = {}) {
  const index = school instanceof SchoolIndex ? school : new SchoolIndex(sketchSchool(school));
  const progress: Progress[] = [];
  const result = await runTwoPhase({
    index,
    placements: {},
    settings: DEFAULT_GENETIC_SETTINGS,
    seed: 1,
    runner: inlineRunner(2),
    stop: createStopFlag(),
    report: (step) => progress.push(step),
    work: 5000,
    deadline: null,
    ...request,
  });
  return { ...result, ...evaluate(index, result.placements), progress };
}

const anyOf = (...roomIds: number[]): RuleBody => ({
  kind: 'ordinaryRooms',
  lessons: ALL_LESSONS,
  roomIds,
});
const seats: RuleBody = { kind: 'capacity', lessons: ALL_LESSONS };
const school: Sketch = {
  periods: 7,
  breaks: [3],
  rooms: [{ capacity: 20 }, { capacity: 30 }, { capacity: 30 }, { capacity: 20 }],
  courses: Array.from({ length: 15 }, (_, at) => ({
    groupIds: [1 + (at % 3)],
    teacherIds: [1 + (at % 5)],
    students: at % 3 === 0 ? 18 : 28,
    lengths: [2, 1, 1],
  })),
  musts: [anyOf(1, 2, 3, 4), seats],
};

test('a school with time to spare gets a valid timetable', async () => {
  expect((await solve(school)).brokenMusts).toEqual([]);
});

test('every lesson gets a start within teaching time and a room that it may use', async () => {
  const musts = [anyOf(1, 2, 3), seats];
  const rooms = [{ capacity: 20 }, { capacity: 40 }, { parts: [[1, 2], [1]] }];
  await fc.assert(
    fc.asyncProperty(anyCourses(25), fc.nat(3000), async (courses, work) => {
      const { brokenMusts } = await solve({ breaks: [3], rooms, courses, musts }, { work });
      expect(brokenMusts.filter(({ kind }) => kind !== 'clash')).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a lesson longer than the day is placed all the same', async () => {
  const { placements } = await solve({
    periods: 2,
    courses: [{ lengths: [5] }, { lengths: singles(5) }],
  });
  expect(Object.values(placements).map((it) => it!.period < 2)).toEqual(Array(6).fill(true));
});

test('unavailable people and rooms, and allowed times, are heeded', async () => {
  const closed = (of: 'teachers' | 'rooms', period: number): RuleBody => ({
    kind: 'unavailable',
    who: only(of, 1),
    slots: [[0, period]],
  });
  const { placements } = await solve({
    days: 1,
    periods: 5,
    rooms: [{}],
    courses: [{ teacherIds: [1] }, {}],
    musts: [
      anyOf(1),
      closed('teachers', 0),
      closed('rooms', 1),
      { kind: 'times', lessons: ofCourses(2), slots: [[0, 4]], applies: 'start' },
    ],
  });
  expect([2, 3]).toContain(placements[1]?.period);
  expect(placements[2]?.period).toBe(4);
});

test('lessons get their preferred rooms', async () => {
  const wishes: RuleBody[] = [
    { kind: 'rooms', lessons: ofCourses(1, 4), roomIds: [4] },
    { kind: 'rooms', lessons: ofCourses(2, 3), roomIds: [3] },
  ];
  expect(await solve({ ...school, wishes })).toMatchObject({ valid: true, cost: 0 });
});

test('two lessons at once in a combined room take different parts', async () => {
  const { brokenMusts } = await solve({
    days: 1,
    periods: 1,
    rooms: [
      {},
      {},
      {},
      {},
      {
        parts: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    courses: [{}, {}],
    musts: [anyOf(5)],
  });
  expect(brokenMusts).toEqual([]);
});

test('locked lessons stay, the rest keep clear of them, and ties start together', async () => {
  const locked = { ...placeAt(4, 6, 2), locked: true };
  const tie = (...ids: number[]): RuleBody => ({
    kind: 'together',
    same: 'start',
    lessons: { by: 'lessons', ids },
    perCourse: false,
  });
  const musts = [...school.musts!, tie(2, 5), tie(7, 10)];
  const { placements, brokenMusts } = await solve(
    { ...school, musts },
    { placements: { 2: locked } },
  );
  expect(placements[2]).toEqual(locked);
  expect(brokenMusts).toEqual([]);
});

test('the same seed and work give the same timetable, and another seed another', async () => {
  const run = async (seed: number) => (await solve(school, { seed, work: 90_000 })).placements;
  expect(await run(1)).toEqual(await run(1));
  expect(await run(1)).not.toEqual(await run(2));
});

test('a stop or a past deadline ends an endless run with every lesson placed', async () => {
  const stop = createStopFlag();
  const settings = { ...DEFAULT_GENETIC_SETTINGS, generations: 1_000_000, population: 2000 };
  const report = ({ stage }: Progress) => stage === 'allocation' && raise(stop);
  const tight = { ...school, days: 1 };
  for (const ending of [{ stop, report }, { deadline: 0 }]) {
    const { placements } = await solve(tight, { settings, work: null, ...ending });
    expect(Object.keys(placements)).toHaveLength(45);
  }
});

test('progress has the blocks, samples in order from each island, and the end of each block', async () => {
  const { progress } = await solve({ ...school, days: 1 }, { work: 90_000 });
  const [first] = progress;
  if (first.stage !== 'blocks') throw new Error('The blocks come first.');
  expect(first.blocks.reduce((sum, { periods }) => sum + periods, 0)).toBe(60);
  for (const island of [0, 1]) {
    const generations = progress
      .flatMap((step) =>
        step.stage === 'allocation' && step.island === island ? step.samples : [],
      )
      .map(({ generation }) => generation);
    expect(generations.length).toBeGreaterThan(10);
    expect(generations).toEqual([...new Set(generations)].sort((a, b) => a - b));
  }
  const done = progress.flatMap((step) =>
    step.stage === 'placement' && step.done ? step.block : [],
  );
  expect(done.sort()).toEqual([...first.blocks.keys()]);
});

test('notes tell of a split block, of shared slots and of ρ = 0', async () => {
  const { notes } = await solve({
    days: 1,
    periods: 3,
    rooms: [{}],
    courses: [1, 2].map(() => ({ block: 'A', teacherIds: [1], lengths: [1, 1] })),
    musts: [anyOf(1)],
  });
  expect(notes).toEqual([
    'Some courses of block A share a teacher or students, so it was split into A and A (2).',
    'Giving each block times of its own would take 4 slots and the week has 3 slots, so some blocks run side by side. That is usual.',
    expect.stringContaining('ρ = 0'),
  ]);
});

test.skipIf(!hasThesis)("the reconstruction's blocks have to share slots, and do", async () => {
  const { notes, valid } = await solve(thesisIndex(), { settings: THESIS_SETTINGS, work: null });
  expect(notes).toEqual([expect.stringMatching(/take 77 slots and the week has 45 slots/)]);
  expect(valid).toBe(true);
});
