import type { Configuration } from '../generate/charts/configurations';
import type { Palette } from '../generate/charts/palette';
import type { Histogram } from './histogram';
import type { Pair } from './store';

const LONGEST_LEGEND = 18;

function shortened(name: string): string {
  return name.length > LONGEST_LEGEND ? `${name.slice(0, LONGEST_LEGEND - 1)}…` : name;
}

/** The first timetable's bars are hollow and the second's solid, so colour is not the only sign. */
export function pairedBars(
  { bands, counts }: Histogram,
  names: Pair<string>,
  titles: { across: string; up: string },
  { muted, text, border, surface, accent, series }: Palette,
): Configuration {
  const looks = [
    { backgroundColor: surface, borderColor: series[1], borderWidth: 2 },
    { backgroundColor: accent, borderColor: accent, borderWidth: 0 },
  ];
  const titled = (words: string): object => ({
    display: true,
    text: words,
    color: muted,
    padding: 0,
  });
  return {
    type: 'bar',
    data: {
      labels: bands,
      datasets: looks.map((look, side) => ({
        ...look,
        label: shortened(names[side]),
        data: counts[side],
        maxBarThickness: 26,
      })),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', intersect: false },
      plugins: { legend: { labels: { color: text, boxWidth: 12, boxHeight: 10, padding: 8 } } },
      scales: {
        x: {
          title: titled(titles.across),
          grid: { display: false },
          ticks: { color: muted, maxRotation: 0, autoSkipPadding: 0, font: { size: 10 } },
        },
        y: {
          title: titled(titles.up),
          grid: { color: border },
          ticks: { color: muted, precision: 0, maxTicksLimit: 6 },
        },
      },
    },
  };
}
