import { ruleProblems } from '@shared/model/integrity';
import { describeRule, RULE_KIND_NAMES, ruleSchema } from '@shared/rules/catalogue';
import { expect, test } from 'vitest';
import { FORMS, SECTIONS } from '../../../src-renderer/rules/forms/catalogue';
import { blanksIn, fieldsOf, newRule } from '../../../src-renderer/rules/forms/draft';
import type { Field } from '../../../src-renderer/rules/forms/fields';
import { TinySchool } from '../../support/tiny-school';

const { school, index } = new TinySchool().course('Maths/7A/AB', ['Mon 1 in R1', 'Tue 1'], {
  tags: ['hard'],
});

/** The values that the field's editor can give, with the ends of any range. */
function answersTo(field: Field): unknown[] {
  switch (field.editor) {
    case 'who':
      return field.collections.map((of) => ({ of, except: false, ids: [1] }));
    case 'lessons':
      return [
        { by: 'courses', ids: [1] },
        { by: 'lessons', ids: [1, 2] },
        { by: 'match', subject: 'Maths', exceptCourseIds: [1] },
      ];
    case 'slots':
      return [[[0, 1]]];
    case 'rooms':
      return [[1]];
    case 'tag':
      return ['hard'];
    case 'periods':
      return [undefined, { from: 0, to: 2 }];
    case 'count':
      return [field.start, field.min, field.max];
    case 'flag':
      return [false, true];
    case 'choice':
      return Object.keys(field.options);
  }
}

test('the catalogue offers every kind once, each under a title of its own', () => {
  expect(SECTIONS.flatMap(({ kinds }) => kinds).sort()).toEqual(RULE_KIND_NAMES.toSorted());
  expect(new Set(Object.values(FORMS).map(({ title }) => title)).size).toBe(RULE_KIND_NAMES.length);
});

test.each(RULE_KIND_NAMES)(
  '%s reads as a sentence from the start, and is sound once filled in',
  (kind) => {
    expect(describeRule(newRule(kind), index)).toMatch(/^[A-Z](?!.*undefined)/);
    const fields = fieldsOf(kind);
    const filled = {
      ...newRule(kind),
      ...Object.fromEntries(fields.map(([key, field]) => [key, answersTo(field)[0]])),
    };
    for (const [key, field] of fields) {
      for (const answer of answersTo(field)) {
        const rule = { ...filled, [key]: answer };
        expect(ruleSchema.parse(rule)).toEqual(rule);
        expect([...blanksIn(rule), ...ruleProblems(rule, school)]).toEqual([]);
      }
    }
  },
);

test('what is still blank is named', () => {
  expect(blanksIn(newRule('unavailable'))).toEqual([
    'For whom: choose at least one of the teachers.',
    'Unavailable times: paint at least one period.',
  ]);
  expect(blanksIn(newRule('rooms'))).toEqual(['Rooms: choose at least one room.']);
  expect(blanksIn(newRule('order'))).toHaveLength(2);
  expect(blanksIn(newRule('tagGap'))).toHaveLength(2);
  expect(blanksIn(newRule('maxPerDay'))).toEqual([]);
});
