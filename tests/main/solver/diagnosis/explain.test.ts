import { describe, expect, test } from 'vitest';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { explain } from '@main/solver/diagnosis/explain';
import { narrow } from '@main/solver/diagnosis/narrow';
import { createStopFlag } from '@main/solver/stop-flag';
import { SchoolIndex } from '@shared/model/school-index';
import { everyone, only } from '@shared/model/selection';
import type { RuleBody } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { inlineRunner } from '../../../support/inline-runner';
import { ofCourses, singles, sketchSchool } from '../../../support/sketch-school';

const ask = (school, more = {}) =>
  explain({ school, placements: {}, runner: inlineRunner(), seconds: 20, seed: 1, ...more });

const at = (course: number, period: number): RuleBody => ({
  kind: 'times',
  lessons: ofCourses(course),
  slots: [[0, period]],
  applies: 'start',
});

/** T1 must teach Art first and Music last on one day, with no gap and too few lessons to fill it. No count shows that. */
const forcedGap = sketchSchool({
  days: 2,
  periods: 4,
  courses: [
    { subject: 'Art', teacherIds: [1], groupIds: [1] },
    { subject: 'Music', teacherIds: [1], groupIds: [2] },
    { subject: 'Drama', teacherIds: [1], groupIds: [3] },
    { teacherIds: [2], groupIds: [1], lengths: singles(4) },
  ],
  musts: [
    { kind: 'maxPerDay', who: everyone('groups'), limit: 3 },
    { kind: 'gaps', who: everyone('teachers'), per: 'day', limit: 0 },
    at(1, 0),
    at(2, 3),
  ],
});

describe('Find the cause', () => {
  test('proves what the checks miss, names only the musts at fault, and offers ways out that work', async () => {
    expect(findImpossibilities(new SchoolIndex(forcedGap), {})).toEqual([]);
    const { explanation, relaxed } = await ask(forcedGap);
    expect(explanation).toMatchObject({ verdict: 'impossible', causes: [{ proved: true }] });
    const [{ musts, message }] = explanation.causes;
    expect(musts.map(({ place }) => place.id).sort()).toEqual([2, 3, 4]);
    expect(message).not.toContain('Maths');
    expect(relaxed.length).toBeGreaterThan(1);
    expect(relaxed.map(({ size }) => size)).toEqual(relaxed.map(({ size }) => size).sort());
    for (const { school, placements, steps } of relaxed) {
      expect(steps).toHaveLength(1);
      expect(evaluate(new SchoolIndex(school), placements).valid).toBe(true);
    }
  });

  test('frees no more of a teacher’s week than is needed', async () => {
    const slots = [0, 1, 2, 3].map((period) => [1, period]);
    const school = sketchSchool({
      ...{ days: 2, periods: 4, courses: [{ teacherIds: [1], lengths: singles(5) }] },
      musts: [{ kind: 'unavailable', who: only('teachers', 1), slots }],
    });
    const { explanation, relaxed } = await ask(school);
    expect(explanation.relaxations.map(({ steps }) => steps)).toEqual([
      [expect.stringMatching(/^Free T1 on Tue period \d$/)],
      ['Give Maths (T1) 1 period fewer'],
    ]);
    expect(relaxed[0].school.rules[0].slots).toHaveLength(3);
  });

  test('gives the timetable when there is one after all', async () => {
    const school = { ...forcedGap, rules: forcedGap.rules.slice(0, 3) };
    const { explanation, found } = await ask(school);
    expect(explanation).toMatchObject({ verdict: 'possible', causes: [], relaxations: [] });
    expect(evaluate(new SchoolIndex(school), found).valid).toBe(true);
  });

  test('claims no proof when it is stopped first', async () => {
    const { explanation } = await ask(forcedGap, { signal: AbortSignal.abort() });
    expect(explanation).toMatchObject({ verdict: 'unproved', stopped: true, causes: [] });
  });

  test('claims no proof of a must that only the search knows', async () => {
    const inRoom = (id: number): RuleBody => ({
      kind: 'rooms',
      lessons: ofCourses(id),
      roomIds: [id],
    });
    const school = sketchSchool({
      days: 1,
      rooms: [{ building: 'North' }, { building: 'South' }],
      courses: [{ teacherIds: [1] }, { teacherIds: [1] }, { teacherIds: [2] }],
      musts: [
        inRoom(1),
        inRoom(2),
        { kind: 'buildingChanges', who: everyone('teachers'), per: 'day', limit: 0 },
      ],
    });
    const task = { school, best: {}, seed: 1, stop: createStopFlag(), endsAt: Date.now() + 60_000 };
    const { kind, lessonIds, demands } = await narrow(task);
    expect([kind, lessonIds.sort(), demands.length]).toEqual(['unmet', [1, 2], 3]);
  });
});
