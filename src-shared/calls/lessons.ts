import { z } from 'zod';
import { daySchema, idSchema, periodSchema } from '../model/basics';

export const lessonCalls = {
  /** Keeps the lesson's room if that is free there, else takes a free suitable one. */
  'lesson/move': z.object({ lessonId: idSchema, day: daySchema, period: periodSchema }),
  'lesson/unplace': z.object({ lessonId: idSchema }),
  'lesson/lock': z.object({ lessonIds: z.array(idSchema), locked: z.boolean() }),
};
