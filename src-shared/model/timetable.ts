import { z } from 'zod';
import { daySchema, idSchema, periodSchema, type Id } from './basics';

export const placementSchema = z.object({
  day: daySchema,
  period: periodSchema,
  roomId: idSchema.nullable(),
  /** The real rooms taken when `roomId` is a combined room, one for each of its parts. */
  partIds: z.array(idSchema),
  /** Generate keeps the start, and the room if there is one. */
  locked: z.boolean(),
});
export type Placement = z.infer<typeof placementSchema>;

/** By lesson id. A lesson that is absent is unplaced. */
export type Placements = Record<Id, Placement | undefined>;

export interface Timetable {
  id: Id;
  name: string;
  placements: Placements;
}

export function placeAt(day: number, period: number, roomId: Id | null = null): Placement {
  return { day, period, roomId, partIds: [], locked: false };
}

/** The real rooms that a placement takes. */
export function occupiedRoomIds({ roomId, partIds }: Placement): Id[] {
  if (partIds.length > 0) return partIds;
  return roomId === null ? [] : [roomId];
}
