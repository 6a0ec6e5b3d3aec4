import type { AllocationSample } from '@shared/generation';
import type { ChartConfiguration, ChartDataset } from 'chart.js';
import type { RunLog } from '../run-log';
import type { Palette } from './palette';

export type Configuration = ChartConfiguration<'line' | 'bar'>;
type Options = NonNullable<Configuration['options']>;
type Scales = NonNullable<Options['scales']>;

/** Each line has a dash of its own, so that colour is not the only way to tell them apart. */
const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3], [4, 5]];

const ALLOCATION_LINES: [keyof AllocationSample, string][] = [
  ['fitness', 'Fitness'],
  ['alpha', 'α seats'],
  ['beta', 'β room load'],
  ['lambda', 'λ periods'],
  ['rho', 'ρ fits'],
];

function line(
  label: string,
  data: { x: number; y: number }[],
  nth: number,
  palette: Palette,
): ChartDataset<'line'> {
  return {
    label,
    data,
    borderColor: palette.series[nth],
    backgroundColor: palette.series[nth],
    borderDash: DASHES[nth],
    borderWidth: nth === 0 ? 2.5 : 1.5,
    pointRadius: data.length === 1 ? 3 : 0,
    stepped: true,
    clip: 4,
  };
}

function axis(title: string, palette: Palette, extra: Scales[string] = {}): Scales[string] {
  return {
    type: 'linear',
    beginAtZero: true,
    title: { display: title !== '', text: title, color: palette.muted, padding: 0 },
    grid: { color: palette.border },
    ...extra,
    ticks: { color: palette.muted, maxTicksLimit: 8, maxRotation: 0, ...extra.ticks },
  } as Scales[string];
}

function options(scales: Scales, palette: Palette, keyHeight: number): Options {
  return {
    animation: false,
    maintainAspectRatio: false,
    locale: 'en',
    interaction: { mode: 'index', intersect: false },
    scales,
    plugins: {
      legend: { labels: { color: palette.text, boxWidth: 22, boxHeight: keyHeight, padding: 8 } },
    },
  };
}

export function allocationChart(samples: AllocationSample[], palette: Palette): Configuration {
  const datasets = ALLOCATION_LINES.map(([key, label], nth) => {
    const points = samples.map((sample) => ({ x: sample.generation, y: sample[key] }));
    return line(label, points, nth, palette);
  });
  const scales = {
    x: axis('Generation', palette, {
      max: samples.at(-1)?.generation || 1,
      ticks: { precision: 0, includeBounds: false },
    }),
    y: axis('', palette, { max: 1 }),
  };
  return { type: 'line', data: { datasets }, options: options(scales, palette, 0) };
}

export function placementChart(
  { blocks, placement }: Pick<RunLog, 'blocks' | 'placement'>,
  palette: Palette,
): Configuration {
  const bars = (label: string, done: boolean): ChartDataset<'bar'> => ({
    label,
    data: blocks.map((_, block) => {
      const report = placement[block];
      return report?.done === done ? report.fitness : null;
    }),
    backgroundColor: done ? palette.accent : palette.surface,
    borderColor: palette.accent,
    borderWidth: done ? 0 : 1.5,
    grouped: false,
    maxBarThickness: 28,
  });
  const scales = {
    x: axis('', palette, { type: 'category', grid: { display: false } }),
    y: axis('Fitness', palette, { max: 1 }),
  };
  return {
    type: 'bar',
    data: {
      labels: blocks.map(({ name }) => name),
      datasets: [bars('Finished', true), bars('Running', false)],
    },
    options: options(scales, palette, 8),
  };
}

export function refinementChart(samples: RunLog['refinement'], palette: Palette): Configuration {
  const points = (key: 'clashes' | 'cost'): { x: number; y: number }[] =>
    samples.map((sample) => ({ x: sample.seconds, y: sample[key] }));
  const datasets = [
    line('Cost', points('cost'), 0, palette),
    { ...line('Clashes', points('clashes'), 4, palette), borderWidth: 2, yAxisID: 'clashes' },
  ];
  const scales = {
    // Without a stated end, Chart.js may draw the last tick outside the plot.
    x: axis('Seconds', palette, {
      max: samples.at(-1)?.seconds || 1,
      ticks: { includeBounds: false },
    }),
    y: axis('Cost', palette),
    clashes: axis('Clashes', palette, {
      position: 'right',
      grid: { display: false },
      ticks: { precision: 0 },
    }),
  };
  return { type: 'line', data: { datasets }, options: options(scales, palette, 0) };
}
