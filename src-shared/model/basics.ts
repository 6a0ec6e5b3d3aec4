import { z } from 'zod';
import { LIMITS } from './limits';

/** Unique within its own collection, and stable across renames. */
export const idSchema = z.number().int().nonnegative();
export type Id = number;

export const daySchema = z
  .number()
  .int()
  .min(0)
  .max(LIMITS.days - 1);
export const periodSchema = z
  .number()
  .int()
  .min(0)
  .max(LIMITS.periods - 1);

/** A day and a period, both counted from 0. */
export const slotSchema = z.tuple([daySchema, periodSchema]);
export type Slot = z.infer<typeof slotSchema>;

export const countSchema = z.number().int().nonnegative();

export function nextId(items: Iterable<{ id: Id }>): Id {
  let highest = 0;
  for (const item of items) highest = Math.max(highest, item.id);
  return highest + 1;
}

export function byId<T extends { id: Id }>(items: readonly T[]): Map<Id, T> {
  return new Map(items.map((item) => [item.id, item]));
}
