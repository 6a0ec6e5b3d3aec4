import { exampleSchool } from '@main/formats/spreadsheet/example';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { generate, type GenerateRequest } from '@main/solver/generate';
import type { TaskRunner } from '@main/solver/tasks';
import { DEFAULT_GENERATE_OPTIONS, type GenerateOptions, type Progress } from '@shared/generation';
import { emptySchool, type School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, only } from '@shared/model/selection';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { range } from '@shared/rules/rule-kind';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inlineRunner } from '../../support/inline-runner';
import { randomSchool } from '../../support/random-school';
import { TinySchool } from '../../support/tiny-school';

const example = chooseTeachers((await exampleSchool()).school, {});

async function solve(
  school: School,
  options: Partial<GenerateOptions> = {},
  request: Partial<GenerateRequest> = {},
) {
  const all = {
    ...DEFAULT_GENERATE_OPTIONS,
    until: 'time' as const,
    seed: 1,
    moves: 20_000,
    ...options,
  };
  const generated = await generate({
    school,
    placements: {},
    options: all,
    runner: inlineRunner(),
    ...request,
  });
  return { ...generated, ...evaluate(new SchoolIndex(school), generated.placements) };
}

function lockAll({ placements }: TinySchool) {
  for (const placement of Object.values(placements)) placement!.locked = true;
  return { placements };
}

describe('the example school', () => {
  it('gets a valid timetable, and a better one for more work', async () => {
    const first = await solve(example, { until: 'feasible', moves: 1_000_000 });
    expect(first).toMatchObject({ valid: true, summary: { ended: 'feasible' } });
    const longer = await solve(example, { moves: 600_000 });
    expect(longer.valid).toBe(true);
    expect(longer.cost).toBeLessThan(first.cost);
  });

  it('gets the same timetable from the same seed and work, and another from another seed', async () => {
    const [a, b, c] = [
      await solve(example),
      await solve(example),
      await solve(example, { seed: 2 }),
    ];
    expect(b.placements).toEqual(a.placements);
    expect(c.placements).not.toEqual(a.placements);
  });

  it('never comes back worse from keeping on', async () => {
    const { placements, cost } = await solve(example, { moves: 200_000 });
    const again = await solve(
      example,
      { keepCurrent: true, seed: 5, moves: 60_000 },
      { placements },
    );
    expect(again.valid).toBe(true);
    expect(again.cost).toBeLessThanOrEqual(cost);
  });

  it('is left as it is when it is valid and only validity is asked for', async () => {
    const { placements } = await solve(example);
    const again = await solve(example, { keepCurrent: true, until: 'feasible' }, { placements });
    expect(again.placements).toEqual(placements);
  });

  it('gets a valid timetable from refinement alone, with no word from the two phases', async () => {
    const stages = new Set<string>();
    const options = { method: 'refine', until: 'feasible', moves: 1e6 } as const;
    const { valid } = await solve(example, options, {
      onProgress: ({ stage }) => stages.add(stage),
    });
    expect(valid).toBe(true);
    expect([...stages]).toEqual(['refine']);
  });

  it('survives the death of one island', async () => {
    const inline = inlineRunner(2);
    const run: TaskRunner['run'] = (name, input, report) =>
      name === 'refine' && 'island' in input && input.island === 0
        ? Promise.reject(new Error('dead'))
        : inline.run(name, input, report);
    expect((await solve(example, {}, { runner: { ...inline, run } })).valid).toBe(true);
  });

  it('answers a stop with the lessons placed so far', async () => {
    const { summary, placements } = await solve(example, {}, { signal: AbortSignal.abort() });
    expect(summary.ended).toBe('stopped');
    expect(Object.keys(placements).length).toBeGreaterThan(0);
  });
});

describe('locks', () => {
  it('keep their start and room, and the rest goes round them', async () => {
    const tiny = new TinySchool(1, 3);
    tiny.course('Maths/7A/AB', ['Mon 2 in Hall']);
    tiny.course('Art/7A/CD', ['unplaced', 'unplaced']);
    const { placements, valid } = await solve(tiny.school, {}, lockAll(tiny));
    expect(valid).toBe(true);
    expect(placements[1]).toEqual(tiny.placements[1]);
  });

  it('get a room if they need one and have none', async () => {
    const tiny = new TinySchool();
    tiny.course('Maths/7A/AB', ['Tue 2']);
    tiny.rules.must({ kind: 'rooms', lessons: ALL_LESSONS, roomIds: [tiny.room('Lab')] });
    const { placements } = await solve(tiny.school, {}, lockAll(tiny));
    expect(placements[1]).toMatchObject({
      day: 1,
      period: 1,
      roomId: tiny.room('Lab'),
      locked: true,
    });
  });

  it('stay even when they clash or break a must, and the result is not called valid', async () => {
    const tiny = new TinySchool();
    tiny.course('Maths/7A/AB', ['Mon 1']);
    tiny.course('Art/7A/CD', ['Mon 1']);
    tiny.course('Music/7B/EF', ['Tue 1']);
    tiny.rules.must({
      kind: 'unavailable',
      who: only('teachers', tiny.teacher('EF')),
      slots: [[1, 0]],
    });
    const { placements, brokenMusts, summary } = await solve(
      tiny.school,
      { until: 'feasible' },
      lockAll(tiny),
    );
    expect(placements).toEqual(tiny.placements);
    expect(brokenMusts.map(({ kind }) => kind)).toEqual(['clash', 'unavailable']);
    expect(summary).toMatchObject({ secondsToValid: null, ended: 'impossible' });
  });
});

it('gives the best timetable of a school that has no valid one', async () => {
  const tiny = new TinySchool(1, 3);
  tiny.course('Maths/7A/AB', Array(4).fill('unplaced'));
  const { brokenMusts, summary } = await solve(tiny.school);
  expect(brokenMusts.map(({ message }) => message)).toEqual([
    'A lesson of Maths (7A, AB) is not placed',
  ]);
  expect(summary.secondsToValid).toBeNull();
});

it('says before searching what proves a school impossible', async () => {
  const tiny = new TinySchool(1, 3);
  tiny.course('Maths//AB', Array(4).fill('unplaced'));
  const progress: Progress[] = [];
  await solve(tiny.school, {}, { onProgress: (report) => progress.push(report) });
  expect(progress[0]).toEqual({
    stage: 'checks',
    impossibilities: [
      expect.objectContaining({ message: expect.stringContaining('AB has 4 periods') }),
    ],
  });
});

describe('a school whose wishes cannot all be met', () => {
  // Three lessons on different days, in a week of two.
  const tiny = new TinySchool(2, 3);
  tiny.course('Maths/7A/AB', Array(3).fill('unplaced'));
  const spread = {
    kind: 'spread',
    lessons: ALL_LESSONS,
    perCourse: true,
    minDays: 1,
    sameDay: 'any',
  } as const;
  tiny.rules.add(spread, { must: false, weight: 1, active: true });

  it('ends by itself once improvement has dried up', async () => {
    const { summary, cost } = await solve(tiny.school, { until: 'settled', moves: 1e9 });
    expect(cost).toBe(1);
    expect(summary.ended).toBe('settled');
    expect(summary.moves).toBeLessThan(3e6);
  });

  it('uses all its work when asked to', async () => {
    const { summary } = await solve(tiny.school, { until: 'time', moves: 300_000 });
    expect(summary.ended).toBe('time');
    expect(summary.moves).toBeGreaterThanOrEqual(300_000);
  });
});

describe('a firm wish', () => {
  /** Twenty days that should hold three periods each. Once a day is too long, more cost nothing. */
  function firstValid(lessons: number, firm: boolean) {
    const tiny = new TinySchool(20, 30);
    for (let course = 0; course < lessons; course++) tiny.course(`C${course}/7A`, ['unplaced']);
    // The two phases like early periods, so this makes them crowd the first days.
    for (const day of range(4, 20))
      for (const period of range(0, 20)) tiny.school.week.breaks.push({ day, period, label: '' });
    const limit = { kind: 'maxPerDay', who: only('groups', 1), limit: 3 } as const;
    tiny.rules.add(limit, { must: false, weight: 1, firm, active: true });
    return solve(tiny.school, { until: 'feasible', moves: 1e6 });
  }

  it('is kept by a first valid timetable that would miss an ordinary wish', async () => {
    expect((await firstValid(60, false)).cost).toBeGreaterThan(0);
    expect(await firstValid(60, true)).toMatchObject({ valid: true, cost: 0 });
  });

  it('is given up when it cannot be kept', async () => {
    expect(await firstValid(61, true)).toMatchObject({ valid: true, cost: 1 });
  });
});

it('has nothing to do for a school with no lessons', async () => {
  expect(await solve(emptySchool())).toMatchObject({ valid: true, placements: {} });
});

it('reports a valid timetable only when the plain rules agree, and never makes a clash', async () => {
  const kinds = fc.array(fc.constantFrom(...RULE_KIND_NAMES), { maxLength: 8 });
  let solved = 0;
  const property = fc.asyncProperty(fc.noBias(fc.nat()), kinds, async (seed, mix) => {
    const { valid, summary, brokenMusts } = await solve(randomSchool(seed, mix), {
      seed,
      moves: 5000,
    });
    expect(
      brokenMusts.filter(({ kind }) => ['clash', 'outsideTeaching', 'roomParts'].includes(kind)),
    ).toEqual([]);
    expect(summary.secondsToValid !== null).toBe(valid);
    solved += Number(valid);
  });
  await fc.assert(property, {
    seed: 5,
    numRuns: 4 * Number(process.env.CHALKLINE_PROPERTY_RUNS ?? 25),
    endOnFailure: true,
  });
  expect(solved).toBeGreaterThan(30);
});
