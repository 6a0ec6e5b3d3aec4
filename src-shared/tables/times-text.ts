import type { Slot } from '../model/basics';
import type { Week } from '../model/week';

/** Splits the chosen ones of `all` into runs of neighbours. */
function runsOf(all: number[], chosen: Set<number>): number[][] {
  const runs: number[][] = [];
  for (const [at, number] of all.entries()) {
    if (!chosen.has(number)) continue;
    if (chosen.has(all[at - 1])) runs[runs.length - 1].push(number);
    else runs.push([number]);
  }
  return runs;
}

/** `1-3` for a run, unless it is short or a name could be taken for a range itself. */
function runText(names: string[], shortest: number): string[] {
  const ends = [names[0], names[names.length - 1]];
  const isPlain = ends.every((name) => !/[-–—]|\bto\b/i.test(name));
  return names.length >= shortest && isPlain ? [ends.join('-')] : names;
}

/** `Mon-Wed; Fri`. */
export function daysText(days: number[], week: Week): string {
  const runs = runsOf([...week.days.keys()], new Set(days));
  return runs
    .flatMap((run) =>
      runText(
        run.map((day) => week.days[day]),
        3,
      ),
    )
    .join('; ');
}

/** By its text in an Unavailable cell, such as `Thu 1-3`, the slots of each day. */
export function timesItems(slots: Slot[], week: Week): Map<string, Slot[]> {
  const items = new Map<string, Slot[]>();
  const byDay = Map.groupBy(slots, ([day]) => day);
  const needsColon = week.days.some((name) => /[\d\s]/.test(name));
  for (const [day, dayName] of week.days.entries()) {
    const own = byDay.get(day);
    if (!own) continue;
    const breaks = week.breaks.filter((slot) => slot.day === day).map(({ period }) => period);
    const open = [...week.periods.keys()].filter((period) => !breaks.includes(period));
    const runs = runsOf(open, new Set(own.map(([, period]) => period)));
    if (runs.length === 0) continue;
    const names = runs.flatMap((run) =>
      runText(
        run.map((period) => week.periods[period].name || `${period + 1}`),
        2,
      ),
    );
    const areNumbers = names.every((name) => /^[\d-]+$/.test(name));
    if (runs[0].length === open.length) items.set(needsColon ? `${dayName}: all` : dayName, own);
    else if (areNumbers) items.set(`${dayName}${needsColon ? ':' : ''} ${names.join(',')}`, own);
    else items.set(`${dayName}: ${names.join(' + ')}`, own);
  }
  return items;
}

/** The days that have the period, for lessons or as a break. */
export function daysWith(period: number, week: Week): number[] {
  const lacking = week.breaks.filter((slot) => slot.period === period && slot.label === '');
  return [...week.days.keys()].filter((day) => !lacking.some((slot) => slot.day === day));
}

/** `Lunch` on all of the period's days; `Assembly (Wed)` on some. */
export function breakText(period: number, week: Week): string {
  const own = week.breaks.filter((slot) => slot.period === period && slot.label !== '');
  const dayCount = daysWith(period, week).length;
  return [...Map.groupBy(own, ({ label }) => label)]
    .map(([label, slots]) =>
      slots.length === dayCount
        ? label
        : `${label} (${daysText(
            slots.map(({ day }) => day),
            week,
          )})`,
    )
    .join('; ');
}
