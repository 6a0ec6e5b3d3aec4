import type { Week } from '@shared/model/week';
import { periodLabel, shownBells, type Handout } from '@shared/printing/handout';
import type { Grid } from './grid';
import { boxHtml, fittedHtml, sizeToFit, type Box, type Line } from './markup';

const LARGEST_HEADING = 3.8;

/** The empty week: headings, bell times, cells and breaks. */
export function frameHtml(handout: Handout, grid: Grid): string[] {
  const { week } = handout.index.school;
  const [days, periods] = [week.days.length, week.periods.length];
  // A box for each day and each period draws the same lines as one for each slot.
  const cells = [
    ...week.days.map((_, day) => grid.slots(day, 0, 1, periods)),
    ...week.periods.map((_, period) => grid.slots(0, period, days)),
  ].map((box) => boxHtml({ className: 'cell', box }));
  return [
    ...cells,
    ...dayHeadings(week, grid),
    ...periodHeadings(handout, grid),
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

function periodHeadings(handout: Handout, grid: Grid): string[] {
  const { week } = handout.index.school;
  return week.periods.map(({ name }, period) => {
    const lines: Line[] = [];
    const times = shownBells(handout, period);
    // A period named after its break would say "Lunch" twice in one row.
    const repeats = week.breaks.some((pause) => pause.period === period && pause.label === name);
    if (!times || !repeats) lines.push({ role: 'main', parts: [periodLabel(week, period)] });
    if (times) lines.push({ role: 'detail', parts: [times] });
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
