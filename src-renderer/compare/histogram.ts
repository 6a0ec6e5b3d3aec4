import type { Reading } from '@shared/compare/profile';
import { range } from '@shared/rules/rule-kind';
import type { Pair } from './store';

/** How many people or rooms fall in each band of values, in each of two timetables. */
export interface Histogram {
  bands: string[];
  counts: Pair<number[]>;
}

const MOST_BANDS = 7;

/** 0 has a band of its own, and the rest are equally wide. `top` fixes where they end. */
export function histogramOf(readings: Pair<Reading[]>, top?: number): Histogram {
  const highest = top ?? readings.flat().reduce((most, { value }) => Math.max(most, value), 2);
  const width = top ? top / 5 : Math.ceil(highest / MOST_BANDS);
  const numbers = range(0, Math.ceil(highest / width) + 1);
  const count = (side: Reading[]): number[] =>
    numbers.map((band) => side.filter(({ value }) => Math.ceil(value / width) === band).length);
  return {
    bands: numbers.map((band) =>
      band === 0 || width === 1 ? `${band}` : `${(band - 1) * width + 1}–${band * width}`,
    ),
    counts: [count(readings[0]), count(readings[1])],
  };
}
