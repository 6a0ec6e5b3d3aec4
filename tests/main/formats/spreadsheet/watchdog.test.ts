import { expect, it } from 'vitest';
import { withinTime } from '@main/formats/spreadsheet/watchdog';

it('passes on a result or an error, and ends work that would never end', () => {
  expect(withinTime(0, () => 7)).toBe(7);
  expect(() => withinTime(0, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(() =>
    withinTime(0, () => {
      for (;;);
    }),
  ).toThrow('timed out');
});
