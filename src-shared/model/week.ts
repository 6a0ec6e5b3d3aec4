import { z } from 'zod';
import { daySchema, periodSchema } from './basics';
import { LIMITS } from './limits';

const clockSchema = z.string().regex(/^(\d\d:\d\d)?$/);

export const weekSchema = z.object({
  days: z.array(z.string()).min(1).max(LIMITS.days),
  /** Bell times are `HH:MM`, or empty when unknown. */
  periods: z
    .array(z.object({ name: z.string(), start: clockSchema, end: clockSchema }))
    .min(1)
    .max(LIMITS.periods),
  /** Slots that hold no lesson and are no gap. One with no label is a period that the day lacks. */
  breaks: z.array(z.object({ day: daySchema, period: periodSchema, label: z.string() })),
});
export type Week = z.infer<typeof weekSchema>;

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** Mon, Tue… A cycle of whole five-, six- or seven-day weeks goes on as Mon 2, Tue 2… */
export function defaultDayNames(count: number): string[] {
  if (count <= WEEKDAYS.length) return WEEKDAYS.slice(0, count);
  const weekLength = [5, 6, 7].find((length) => count % length === 0);
  return Array.from({ length: count }, (_, day) => {
    if (!weekLength) return `Day ${day + 1}`;
    const name = WEEKDAYS[day % weekLength];
    return day < weekLength ? name : `${name} ${Math.floor(day / weekLength) + 1}`;
  });
}

export function plainWeek(days: number, periods: number): Week {
  return {
    days: defaultDayNames(days),
    periods: Array.from({ length: periods }, (_, at) => ({
      name: `${at + 1}`,
      start: '',
      end: '',
    })),
    breaks: [],
  };
}

/** Numbers the slots of the week in time order. */
export function slotNumber(week: Week, day: number, period: number): number {
  return day * week.periods.length + period;
}

export function isBreakAllWeek({ days, breaks }: Week, period: number): boolean {
  const breakDays = breaks.filter((slot) => slot.period === period).map(({ day }) => day);
  return days.every((_, day) => breakDays.includes(day));
}

/** The periods as a school counts them: without those that are a break on every day. */
export function taughtPeriods(week: Week): number[] {
  return [...week.periods.keys()].filter((period) => !isBreakAllWeek(week, period));
}

export function periodName(week: Week, period: number): string {
  const name = week.periods[period]?.name || `${period + 1}`;
  return /^\d+$/.test(name) ? `period ${name}` : name;
}

export function slotName(week: Week, day: number, period: number): string {
  return `${week.days[day]} ${periodName(week, period)}`;
}
