import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SchoolIndex } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import { RuleList } from '@shared/rules/rule-list';
import { formatRange, parseRange } from '../../../src-renderer/data/grid/clipboard';
import { loadsOf } from '../../../src-renderer/data/loads';
import { planPaste } from '../../../src-renderer/data/paste';
import { following } from '../../../src-renderer/data/row-order';
import { suggest } from '../../../src-renderer/data/suggestions';
import { LAB_1, storedSchool } from '../../support/stored-school';

const cell = (row: number, column: number) => ({
  top: row,
  bottom: row,
  left: column,
  right: column,
});

test("Excel's quoted cells, stray quotes and last line break are read", () => {
  expect(parseRange('"7A\n7B"\t"say ""hi"""\t\r\n"Bob" Smith\t5" disk\tx\r\n')).toEqual([
    ['7A\n7B', 'say "hi"', ''],
    ['"Bob" Smith', '5" disk', 'x'],
  ]);
});

test('what is copied pastes as the same cells', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' ') });
  const rows = fc.array(fc.array(text, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(rows, (cells) => void expect(parseRange(formatRange(cells))).toEqual(cells)),
    { seed: 1 },
  );
});

test('one value fills the selection, and a range that is too wide is refused', () => {
  expect(planPaste('Courses', [['4']], { ...cell(1, 3), bottom: 2 }, 9).rows).toEqual([
    { row: 1, cells: { Periods: '4' } },
    { row: 2, cells: { Periods: '4' } },
  ]);
  expect(() => planPaste('Enrolments', [['a', 'b']], cell(0, 2), 0)).toThrow('room for 1');
});

test('a range with headers goes by them, below the last row', () => {
  const lines = [
    ['Teacher', 'Notes', 'Subject'],
    ['AB', 'x', 'Art'],
  ];
  expect(planPaste('Courses', lines, cell(0, 5), 7)).toMatchObject({
    rows: [{ row: 7, cells: { Teachers: 'AB', Subject: 'Art' } }],
    notes: ['Columns left out: Notes.'],
  });
});

test('rows keep their places while they are edited', () => {
  expect(following([3, 1], [1, 2, 3], [1, 2, 3, 4], true)).toEqual([3, 1, 4]);
  expect(following([1, 3], [1, 3], [1, 2, 3], false)).toEqual([1, 2, 3]);
});

test('suggestions complete the last name of a list', () => {
  expect(suggest('Ames, e', ['Ames', 'Weber', 'Émile'], true).map(({ text }) => text)).toEqual([
    'Ames, Émile',
    'Ames, Weber',
  ]);
});

test('a load is set against absences and limits', () => {
  const rules = new RuleList();
  rules.must({
    kind: 'unavailable',
    who: only('teachers', 1),
    slots: [
      [0, 0],
      [0, 1],
      [0, 2],
    ],
  });
  rules.must({ kind: 'maxPerDay', who: only('teachers', 1), limit: 2 });
  rules.must({ kind: 'rooms', lessons: { by: 'courses', ids: [2] }, roomIds: [LAB_1] });
  const index = new SchoolIndex({ ...storedSchool(), rules: rules.rules });
  expect(loadsOf('Teachers', index, {})!(1)).toEqual({ used: 2, available: 3 });
  expect(loadsOf('Groups', index, {})!(1)).toEqual({ used: 4, available: 8 });
  expect(loadsOf('Rooms', index, { 1: placeAt(0, 0, LAB_1) })!(LAB_1)).toEqual({
    used: 3,
    available: 8,
  });
});
