import { describe, expect, test } from 'vitest';
import { exampleSchool } from '@main/formats/spreadsheet/example';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { generate } from '@main/solver/generate';
import { MOST_FREEDOM } from '@shared/advice';
import { changePhrase, changesBetween } from '@shared/compare/changes';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { nextId } from '@shared/model/basics';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, everyone, only } from '@shared/model/selection';
import { range } from '@shared/rules/rule-kind';
import { inlineRunner } from '../../../support/inline-runner';
import { TinySchool } from '../../../support/tiny-school';

const OPTIONS = { ...DEFAULT_GENERATE_OPTIONS, seed: 1 };

async function repair({ school, placements }, freedom = 0, moves = 100_000) {
  const options = { ...OPTIONS, keepCurrent: true, moves };
  const runner = inlineRunner();
  const repaired = await generate({ school, placements, options, repair: { freedom }, runner });
  const index = new SchoolIndex(school);
  const changes = changesBetween(index, placements, repaired.placements);
  const phrases = changes.map((change) => changePhrase(change, index));
  return { ...repaired.evaluation, placements: repaired.placements, phrases };
}

/** 7A's week is full. */
const fullWeek = () =>
  new TinySchool(2, 2)
    .course('Maths/7A/AB', ['Mon 1'])
    .course('Art/7A/CD', ['Mon 2'])
    .course('Music/7A/EF', ['Tue 1'])
    .course('Drama/7A/GH', ['Tue 2']);

function away(tiny: TinySchool, teacher: string, ...times: string[]) {
  const slots = times.map((time) => tiny.slot(time));
  tiny.rules.must({ kind: 'unavailable', who: only('teachers', tiny.teacher(teacher)), slots });
  return tiny;
}

describe('a repair moves the fewest lessons', () => {
  test('after a day off, by a swap where one will do', async () => {
    const tiny = away(away(fullWeek(), 'AB', 'Mon 1', 'Mon 2'), 'EF', 'Mon 1');
    expect(await repair(tiny)).toMatchObject({
      valid: true,
      phrases: [
        'Maths (7A, AB) moves from Mon period 1 to Tue period 2',
        'Drama (7A, GH) moves from Tue period 2 to Mon period 1',
      ],
    });
  });

  test('round a lock', async () => {
    const tiny = away(away(fullWeek(), 'AB', 'Mon 1', 'Mon 2'), 'EF', 'Mon 1');
    tiny.placements[4].locked = true;
    const { valid, phrases, placements } = await repair(tiny);
    expect([valid, phrases.length, placements[4]]).toEqual([true, 3, tiny.placements[4]]);
  });

  test('after a room closes, by changing only the room', async () => {
    const tiny = new TinySchool(2, 2).course('Maths/7A/AB', ['Mon 1 in R1', 'Tue 1 in R1']);
    tiny.rules.must({ kind: 'rooms', lessons: ALL_LESSONS, roomIds: [1, tiny.room('R2')] });
    tiny.rules.must({ kind: 'unavailable', who: only('rooms', 1), slots: [[0, 0]] });
    expect((await repair(tiny)).phrases).toEqual([
      'Maths (7A, AB) on Mon period 1 moves from R1 to R2',
    ]);
  });

  test('after a course is added, by placing it in the free slot', async () => {
    const tiny = new TinySchool(1, 3)
      .course('Maths/7A/AB', ['Mon 1'])
      .course('Art/7B/CD', ['Mon 3'])
      .course('Art/7A/CD', ['unplaced']);
    expect((await repair(tiny)).phrases).toEqual(['Art (7A, CD) is new on Mon period 2']);
  });

  test('in a whole school', async () => {
    const school = chooseTeachers((await exampleSchool()).school, {});
    const options = { ...OPTIONS, until: 'feasible' as const };
    const { placements } = await generate({
      school,
      placements: {},
      options,
      runner: inlineRunner(),
    });
    const { people, periods } = new SchoolIndex(school);
    const teacher = people.find((it) => it.teacherId !== null && it.lessons.length < 16)!;
    const { day } = placements[teacher.lessons[0].id];
    const dayOff = {
      ...{ id: nextId(school.rules), must: true, weight: 1, active: true, kind: 'unavailable' },
      who: only('teachers', teacher.teacherId),
      slots: range(0, periods).map((period) => [day, period]),
    };
    const displaced = teacher.lessons.filter(({ id }) => placements[id].day === day).length;
    const changed = { ...school, rules: [...school.rules, dayOff] };
    const { valid, phrases } = await repair({ school: changed, placements }, 0, 2_000_000);
    expect(valid).toBe(true);
    expect(phrases.length).toBeGreaterThanOrEqual(displaced);
    expect(phrases.length).toBeLessThanOrEqual(4 * displaced);
  });
});

test('a valid timetable is left alone, unless a better week is asked for', async () => {
  const tiny = new TinySchool(1, 5).course('Maths/7A/AB', ['Mon 1']).course('Art/7B/AB', ['Mon 5']);
  tiny.rules.wish(1, { kind: 'gaps', who: everyone('teachers'), per: 'day', limit: 0 });
  expect(await repair(tiny)).toMatchObject({ phrases: [], cost: 3 });
  expect(await repair(tiny, 1)).toMatchObject({ phrases: [], cost: 3 });
  expect(await repair(tiny, MOST_FREEDOM / 2)).toMatchObject({ phrases: { length: 1 }, cost: 0 });
  expect(await repair(tiny, MOST_FREEDOM)).toMatchObject({ cost: 0 });
});

test('a school that cannot be repaired keeps all that still fits', async () => {
  const { valid, phrases } = await repair(
    away(fullWeek(), 'AB', 'Mon 1', 'Mon 2', 'Tue 1', 'Tue 2'),
  );
  expect([valid, phrases]).toEqual([false, ['Maths (7A, AB) is no longer on Mon period 1']]);
});
