import { expect, test } from 'vitest';
import { histogramOf } from '../../../src-renderer/compare/histogram';

const readings = (...values: number[]) => values.map((value) => ({ name: '', value }));

test('small values have a band each', () => {
  expect(histogramOf([readings(0, 0, 3), readings(1, 1, 1)])).toEqual({
    bands: ['0', '1', '2', '3'],
    counts: [
      [2, 0, 0, 1],
      [0, 3, 0, 0],
    ],
  });
});

test('percentages fall in fifths, with the unused apart', () => {
  const { bands, counts } = histogramOf([readings(0, 1, 20, 21, 100), []], 100);
  expect(bands).toEqual(['0', '1–20', '21–40', '41–60', '61–80', '81–100']);
  expect(counts[0]).toEqual([1, 2, 1, 0, 0, 1]);
});
