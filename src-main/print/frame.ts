import type { Week } from '@shared/model/week';
import { bellTimes, periodLabel } from '@shared/printing/handout';
import type { Grid } from './grid';
import { boxHtml, fittedHtml, sizeToFit, type Box, type Line } from './markup';

const LARGEST_HEADING = 3.8;

/** The empty week: headings, bell times, cells and breaks. */
export function frameHtml(week: Week, grid: Grid, withTimes: boolean): string[] {
  const cells = week.days.flatMap((_, day) =>
    week.periods.map((__, period) => boxHtml({ className: 'cell', box: grid.slots(day, period) })),
  );
  return [
    ...cells,
    ...dayHeadings(week, grid),
    ...periodHeadings(week, grid, withTimes),
    ...breaks(week, grid),
  ];
}

function dayHeadings(week: Week, grid: Grid): string[] {
  const headings = week.days.map((name, day): { box: Box; lines: Line[] } => ({
    box: grid.dayHeading(day),
    lines: [{ role: 'main', parts: [name] }],
  }));
  const fontSize = Math.min(
    ...headings.map(({ lines, box }) => sizeToFit(lines, box, LARGEST_HEADING)),
  );
  return headings.map((heading) => boxHtml({ className: 'day', fontSize, ...heading }));
}

function periodHeadings(week: Week, grid: Grid, withTimes: boolean): string[] {
  return week.periods.map(({ name }, period) => {
    const lines: Line[] = [];
    const times = withTimes ? bellTimes(week, period) : '';
    // A period named after its break would say "Lunch" twice in one row.
    const repeats = week.breaks.some((pause) => pause.period === period && pause.label === name);
    if (!times || !repeats) lines.push({ role: 'main', parts: [periodLabel(week, period)] });
    if (times && times !== name) lines.push({ role: 'detail', parts: [times] });
    return fittedHtml({ className: 'period', box: grid.periodHeading(period), lines }, 3.3);
  });
}

/** One band for each run of days with the same break. One with no label is a period the day lacks. */
function breaks(week: Week, grid: Grid): string[] {
  const labels = new Map(week.breaks.map(({ day, period, label }) => [`${day}:${period}`, label]));
  const bands: string[] = [];
  for (const period of week.periods.keys()) {
    for (let day = 0, days = 1; day < week.days.length; day += days, days = 1) {
      const label = labels.get(`${day}:${period}`);
      if (label === undefined) continue;
      while (day + days < week.days.length && labels.get(`${day + days}:${period}`) === label)
        days++;
      const box = grid.slots(day, period, days);
      const lines: Line[] = [{ role: 'detail', parts: [label] }];
      bands.push(
        label
          ? fittedHtml({ className: 'break', box, lines }, LARGEST_HEADING)
          : boxHtml({ className: 'closed', box }),
      );
    }
  }
  return bands;
}
