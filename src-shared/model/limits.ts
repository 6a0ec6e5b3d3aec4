/** A day is one 32-bit mask in the solver, hence the limit on periods. */
export const LIMITS = {
  periods: 30,
  days: 60,
  lessons: 50_000,
  units: 50_000,
  fileMegabytes: 50,
} as const;
