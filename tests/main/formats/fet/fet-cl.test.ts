import { describe, expect, it } from 'vitest';
import { writeFet } from '@main/formats/fet/write';
import { SchoolIndex } from '@shared/model/school-index';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { range } from '@shared/rules/rule-kind';
import { readText } from '../../../support/fet-file';
import { randomValidCase } from '../../../support/fet-random';
import { hasFet, runFet } from '../../../support/fet-tools';
import { randomSchool } from '../../../support/random-school';

describe.skipIf(!hasFet)('FET itself', () => {
  it.each(range(1, 13))('accepts a valid timetable for random school %i, at our cost', (seed) => {
    const { index, placements } = randomValidCase(seed, RULE_KIND_NAMES);
    const { said, made } = runFet(writeFet(index, placements).text, 10);
    expect(made, said).not.toBeNull();
    const again = readText(made!.text);
    expect(again.placements).toMatchObject(
      Object.fromEntries(
        Object.entries(placements).map(([id, at]) => [id, { day: at!.day, period: at!.period }]),
      ),
    );
    const { valid, missedWishes } = evaluate(new SchoolIndex(again.school), again.placements);
    expect(valid).toBe(true);
    // Once a lesson's room is locked, FET no longer counts its home room.
    const counted = missedWishes.filter(({ kind }) => kind !== 'homeRoom');
    expect(counted.reduce((total, { cost }) => total + cost, 0)).toBeCloseTo(made!.soft, 2);
  });

  it('saves each constraint as it was written, so every tag is one that it reads', () => {
    const kinds = range(0, 25).flatMap(() => RULE_KIND_NAMES);
    const school = randomSchool(1, kinds);
    school.courses.forEach((course) => Object.assign(course, { teacherIds: [], groupIds: [] }));
    school.students = [];
    for (const rule of school.rules) rule.active = false;
    const { text } = writeFet(new SchoolIndex(school), {});
    const { said, made } = runFet(text, 10);
    expect(made, said).not.toBeNull();
    const rulesIn = (file: string) =>
      new Set(readText(file).school.rules.map((rule) => JSON.stringify({ ...rule, id: 0 })));
    expect(rulesIn(made!.text)).toEqual(rulesIn(text));
  });
});
