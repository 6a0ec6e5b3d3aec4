import type { Slot } from '@shared/model/basics';
import { everyone, only } from '@shared/model/selection';
import { slotsPhrase } from '@shared/rules/phrases';
import { expect, test } from 'vitest';
import { ownRules, rulesCovering } from '../../../src-renderer/rules/availability/availability';
import { afterStroke, HEADING } from '../../../src-renderer/rules/editors/painting';
import { TinySchool } from '../../support/tiny-school';

const { index } = new TinySchool(3, 4);
const stroke = (slots: Slot[], from: Slot, to = from) =>
  slotsPhrase(afterStroke(slots, from, to, index), index);

test('a stroke paints a rectangle, or clears one if it begins on paint', () => {
  expect(stroke([], [1, 2], [0, 1])).toBe('Mon–Tue 2–3');
  expect(
    stroke(
      [
        [0, 0],
        [2, 0],
      ],
      [0, 0],
      [1, 3],
    ),
  ).toBe('Wed 1');
});

test('a heading fills its day or period, and clears it when full', () => {
  expect(stroke([[1, 0]], [1, HEADING])).toBe('Tue');
  expect(stroke([], [HEADING, 3])).toBe('Mon–Wed 4');
  const week = afterStroke([], [HEADING, HEADING], [HEADING, HEADING], index);
  expect(stroke(week, [0, HEADING], [1, HEADING])).toBe('Wed');
});

test('painting edits only a must on that one group', () => {
  const tiny = new TinySchool().divide('7', ['7A', '7B']);
  const [year, a] = [tiny.group('7'), tiny.group('7A')];
  const body = { kind: 'unavailable' as const, slots: [tiny.slot('Mon 1')] };
  const all = tiny.rules.must({ ...body, who: everyone('groups') });
  const wish = tiny.rules.wish(1, { ...body, who: only('groups', a) });
  const onYear = tiny.rules.must({ ...body, who: only('groups', year) });
  const own = tiny.rules.must({ ...body, who: only('groups', a) });
  expect(ownRules(tiny.index, 'groups').get(a)).toBe(own);
  expect(rulesCovering(tiny.index, 'groups', a)).toEqual([all, wish, onYear, own]);
  expect(rulesCovering(tiny.index, 'groups', year)).toEqual([all, onYear]);
});
