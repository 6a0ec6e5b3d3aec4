import type { Slot } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import { LIMITS } from '@shared/model/limits';
import type { School } from '@shared/model/school';
import { defaultDayNames, type Week } from '@shared/model/week';
import type { Rule } from '@shared/rules/catalogue';
import { range } from '@shared/rules/rule-kind';
import { dayKey } from '../../formats/spreadsheet/build/days';

/** For each day and period of the new week, its place in the old one, or null if it is new. */
export interface WeekShape {
  days: (number | null)[];
  periods: (number | null)[];
}

export function sameShape({ days, periods }: Week): WeekShape {
  return { days: [...days.keys()], periods: [...periods.keys()] };
}

const isNumber = ({ name }: { name: string }): boolean => /^\d+$/.test(name);

/** Periods that were numbered 1, 2, 3… stay so when one comes, goes or turns into a break. */
export function keepNumbering(old: Week['periods'], periods: Week['periods']): Week['periods'] {
  if (!old.filter(isNumber).every(({ name }, at) => name === `${at + 1}`)) return periods;
  let number = 0;
  return periods.map((period) => (isNumber(period) ? { ...period, name: `${++number}` } : period));
}

function newDayName(names: string[], at: number): string {
  const weekdays = defaultDayNames(7);
  const placeOf = (name = ''): number => weekdays.map(dayKey).indexOf(dayKey(name));
  const [previous, next] = [placeOf(names[at - 1]), placeOf(names[at + 1])];
  const candidates = [
    ...(previous >= 0 ? [weekdays[(previous + 1) % 7]] : []),
    ...(next >= 0 ? [weekdays[(next + 6) % 7]] : []),
    ...range(at + 1, at + names.length + 2).map((number) => `Day ${number}`),
  ];
  const taken = new Set(names.map(dayKey));
  return candidates.filter((name) => !taken.has(dayKey(name)))[0];
}

function reshapedWeek(old: Week, shape: WeekShape): Week {
  const days = shape.days.map((day) => (day === null ? '' : old.days[day]));
  for (const [at, day] of shape.days.entries()) if (day === null) days[at] = newDayName(days, at);
  let number = Math.max(
    old.periods.length,
    ...old.periods.filter(isNumber).map(({ name }) => Number(name)),
  );
  const periods = shape.periods.map((period) =>
    period === null ? { name: `${++number}`, start: '', end: '' } : old.periods[period],
  );
  const labelAt = (day: number, period: number | null): string | undefined =>
    old.breaks.find((slot) => slot.day === day && slot.period === period)?.label;
  const breaks = shape.periods.flatMap((oldPeriod, period) => {
    // A new day gets the breaks that all the others have.
    const labels = new Set(old.days.map((_, day) => labelAt(day, oldPeriod)));
    const [daily] = labels.size === 1 ? labels : [];
    return shape.days.flatMap((oldDay, day) => {
      const label = oldDay === null ? daily : labelAt(oldDay, oldPeriod);
      return label === undefined ? [] : [{ day, period, label }];
    });
  });
  const arePeriodsSame = shape.periods.join() === sameShape(old).periods.join();
  return {
    days,
    periods: arePeriodsSame ? old.periods : keepNumbering(old.periods, periods),
    breaks,
  };
}

/** The new slots that lie in a whole day, or a whole period of the week, that `slots` covers. */
function grownSlots(slots: Slot[], old: Week, shape: WeekShape): Slot[] {
  const listed = new Set(slots.map((slot) => slot.join()));
  const covered = listed.union(new Set(old.breaks.map(({ day, period }) => `${day},${period}`)));
  const isWhole = (keys: string[]): boolean =>
    keys.every((key) => covered.has(key)) && keys.some((key) => listed.has(key));
  return shape.days.flatMap((oldDay, day) =>
    shape.periods.flatMap((oldPeriod, period): Slot[] => {
      if (oldDay !== null && oldPeriod !== null) return [];
      const days = oldDay === null ? [...old.days.keys()] : [oldDay];
      const periods = oldPeriod === null ? [...old.periods.keys()] : [oldPeriod];
      return isWhole(days.flatMap((each) => periods.map((at) => `${each},${at}`)))
        ? [[day, period]]
        : [];
    }),
  );
}

/** Null when none of the rule's times is left. */
function reshapedRule(rule: Rule, old: Week, shape: WeekShape): Rule | null {
  if ('slots' in rule && rule.slots.length > 0) {
    const slots = rule.slots
      .map(([day, period]): Slot => [shape.days.indexOf(day), shape.periods.indexOf(period)])
      .filter((slot) => !slot.includes(-1));
    const grows = shape.days.includes(null) || shape.periods.includes(null);
    if (grows && (rule.kind === 'unavailable' || rule.kind === 'times'))
      slots.push(...grownSlots(rule.slots, old, shape));
    return slots.length > 0 ? { ...rule, slots } : null;
  }
  if (!('within' in rule) || !rule.within) return rule;
  const inside = range(rule.within.from, rule.within.to + 1)
    .map((period) => shape.periods.indexOf(period))
    .filter((period) => period >= 0);
  if (inside.length === 0) return null;
  return { ...rule, within: { from: Math.min(...inside), to: Math.max(...inside) } };
}

/** Inserts and removes days and periods. Breaks and rules go on meaning the same times. */
export function reshapeWeek(school: School, shape: WeekShape): School {
  for (const part of ['days', 'periods'] as const) {
    const { length } = shape[part];
    if (length < 1 || length > LIMITS[part])
      throw new InputError(
        `A ${part === 'days' ? 'week' : 'day'} must have from 1 to ${LIMITS[part]} ${part}.`,
      );
  }
  return {
    ...school,
    week: reshapedWeek(school.week, shape),
    rules: school.rules.flatMap((rule) => reshapedRule(rule, school.week, shape) ?? []),
  };
}
