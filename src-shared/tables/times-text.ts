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

/** What follows the day's name in an Unavailable cell; null if the slots are only breaks. */
function periodsText(day: number, slots: Slot[], week: Week): string | null {
  const breaks = week.breaks.filter((slot) => slot.day === day).map(({ period }) => period);
  const open = [...week.periods.keys()].filter((period) => !breaks.includes(period));
  const runs = runsOf(open, new Set(slots.map(([, period]) => period)));
  if (runs.length === 0) return null;
  const colon = week.days.some((name) => /[\d\s]/.test(name)) ? ':' : '';
  if (runs[0].length === open.length) return colon && ': all';
  const nameOf = (period: number): string => week.periods[period].name || `${period + 1}`;
  const names = runs.flatMap((run) => runText(run.map(nameOf), 2));
  const areNumbers = names.every((name) => /^[\d-]+$/.test(name));
  return areNumbers ? `${colon} ${names.join(',')}` : `: ${names.join(' + ')}`;
}

/** By its text in an Unavailable cell, such as `Thu 1-3`, the slots of each day or run of like days. */
export function timesItems(slots: Slot[], week: Week): Map<string, Slot[]> {
  const byDay = Map.groupBy(slots, ([day]) => day);
  const texts = week.days.map((_, day) => periodsText(day, byDay.get(day) ?? [], week));
  const items = new Map<string, Slot[]>();
  for (let from = 0, to = 1; from < texts.length; from = to++) {
    if (texts[from] === null) continue;
    while (texts[to] === texts[from]) to++;
    const names = runText(week.days.slice(from, to), 3);
    if (names.length > 1) to = from + 1;
    items.set(
      names[0] + texts[from],
      slots.filter(([day]) => day >= from && day < to),
    );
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
