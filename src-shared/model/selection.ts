import { z } from 'zod';
import { idSchema } from './basics';

const listing = {
  /** Everyone when `except` is set and `ids` is empty. */
  except: z.boolean(),
  ids: z.array(idSchema),
};

/** Whom a rule is about: a list, or everyone except a list. */
export const whoSchema = z.object({ of: z.enum(['teachers', 'groups']), ...listing });
export type Who = z.infer<typeof whoSchema>;

export const whoOrRoomsSchema = z.object({
  of: z.enum(['teachers', 'groups', 'rooms']),
  ...listing,
});
export type WhoOrRooms = z.infer<typeof whoOrRoomsSchema>;

export function everyone<Of extends WhoOrRooms['of']>(of: Of): WhoOrRooms & { of: Of } {
  return { of, except: true, ids: [] };
}

export function only<Of extends WhoOrRooms['of']>(
  of: Of,
  ...ids: number[]
): WhoOrRooms & { of: Of } {
  return { of, except: false, ids };
}

/** Which lessons a rule is about. A match with no condition takes them all. */
export const lessonSelectionSchema = z.discriminatedUnion('by', [
  z.object({ by: z.literal('lessons'), ids: z.array(idSchema) }),
  z.object({ by: z.literal('courses'), ids: z.array(idSchema) }),
  z.object({
    by: z.literal('match'),
    teacherId: idSchema.optional(),
    /** Takes the lessons that any student of this group attends. */
    groupId: idSchema.optional(),
    subject: z.string().optional(),
    tag: z.string().optional(),
    length: z.number().int().positive().optional(),
    /** The lesson's place in its course, from 1. */
    nth: z.number().int().positive().optional(),
    exceptCourseIds: z.array(idSchema).optional(),
  }),
]);
export type LessonSelection = z.infer<typeof lessonSelectionSchema>;

export const ALL_LESSONS: LessonSelection = { by: 'match' };
