import { z } from 'zod';
import { daySchema, idSchema, periodSchema } from '../model/basics';
import { placementSchema } from '../model/timetable';

const moveSchema = placementSchema.omit({ locked: true }).extend({ lessonId: idSchema });
/** Where one lesson goes: its start and its rooms. */
export type Move = z.infer<typeof moveSchema>;

export const lessonCalls = {
  /** Keeps the lesson's room if that is free there, else takes a free suitable one. */
  'lesson/move': z.object({ lessonId: idSchema, day: daySchema, period: periodSchema }),
  /** Makes all the moves as one undo step, or none of them if a lesson is locked. */
  'lesson/arrange': z.object({
    label: z.string().min(1),
    placements: z.array(moveSchema).min(1),
  }),
  /** The lessons of `tiedIds` go with it, in the same undo step. */
  'lesson/unplace': z.object({ lessonId: idSchema, tiedIds: z.array(idSchema).optional() }),
  'lesson/lock': z.object({ lessonIds: z.array(idSchema), locked: z.boolean() }),
};
