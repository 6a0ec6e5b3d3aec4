import { z } from 'zod';
import { idSchema, type Id } from '../model/basics';
import type { Person, SchoolIndex } from '../model/school-index';
import { lessonSelectionSchema } from '../model/selection';
import type { TimetableView } from './timetable-view';

/** What every rule has. */
export const ruleFields = {
  id: idSchema,
  must: z.boolean(),
  /** What each unit of a breach costs while the rule is a wish. */
  weight: z.number().min(0).max(1_000_000),
  /** For a wish: Generate first tries to keep it as if it were a must. It costs no more for that. */
  firm: z.boolean().optional(),
  active: z.boolean(),
};

/** For rules on a set of lessons. `perCourse` makes one set of each course in the selection. */
export const setFields = { lessons: lessonSelectionSchema, perCourse: z.boolean() };

export const boundSchema = z.enum(['atMost', 'atLeast']);
export const stretchSchema = z.enum(['day', 'week']);

/** One place where a rule is broken. */
export interface Breach {
  /** How badly, in the kind's own unit; above 0. */
  amount: number;
  message: string;
  lessonIds: Id[];
  /** Whose week it is in, if anyone's. The message then begins with their name. */
  person?: Person;
  /** Set for the part of a rule that is a must even when the rule is a wish. */
  must?: true;
}

export interface RuleKind<Schema extends z.ZodType> {
  schema: Schema;
  /** The rule as a sentence. */
  describe(rule: z.infer<Schema>, index: SchoolIndex): string;
  check(rule: z.infer<Schema>, view: TimetableView): Iterable<Breach>;
}

export function breach(
  amount: number,
  message: string,
  lessons: { id: Id }[],
  person?: Person,
): Breach {
  return { amount, message, lessonIds: lessons.map(({ id }) => id), person };
}

/** A wish about daily load costs its weight once however far it is missed; a must says how far. */
export function onceIfWish(rule: { must: boolean }, excess: number): number {
  return rule.must ? excess : 1;
}

export function* pairs<T>(items: T[]): Generator<[T, T]> {
  for (let second = 1; second < items.length; second++) {
    for (let first = 0; first < second; first++) yield [items[first], items[second]];
  }
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The whole numbers from `from` up to but not including `to`. */
export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}
