import { BasicPlatform, Chart, registerables } from 'chart.js';
import { expect, test } from 'vitest';
import { refinementChart } from '../../../src-renderer/generate/charts/configurations';

Chart.register(...registerables);

/** Lets Chart.js lay a chart out, and draws nothing. */
function blankCanvas() {
  const canvas = { width: 480, height: 240, getContext: () => context };
  const known = { canvas, measureText: (text) => ({ width: 6 * text.length }) };
  const context = new Proxy(known, { get: (target, key) => target[key] ?? (() => {}) });
  return canvas;
}

test.each([0.4, 3.7, 9.9, 28.6])('after %s s, no tick lies beyond the time axis', (end) => {
  const samples = [end / 2, end].map((seconds) => ({ seconds, clashes: 0, cost: 5 }));
  const configuration = refinementChart(samples, { series: [] });
  const chart = new Chart(blankCanvas(), { ...configuration, platform: BasicPlatform });
  const { ticks, max } = chart.scales.x;
  chart.destroy();
  expect(max).toBe(end);
  expect(ticks.at(-1).value).toBeLessThanOrEqual(end);
});
