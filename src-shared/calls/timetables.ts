import { z } from 'zod';
import { daySchema, idSchema, periodSchema, type Id } from '../model/basics';

export const LONGEST_TIMETABLE_NAME = 60;

export interface TimetableList {
  currentId: Id;
  /** `placed` counts the active lessons that have a time. */
  timetables: { id: Id; name: string; placed: number }[];
}

const name = z.string();
/** Searches for several seconds, where the usual search found nothing in time. */
const patient = z.boolean().optional();

export const timetableCalls = {
  'timetable/list': z.object({}),
  'timetable/get': z.object({ timetableId: idSchema }),
  /** Adds a copy of a timetable, or with null an empty one, and switches to it. */
  'timetable/add': z.object({ name, copyOf: idSchema.nullable() }),
  'timetable/rename': z.object({ timetableId: idSchema, name }),
  /** Deleting the current timetable switches to its neighbour. The only one cannot be deleted. */
  'timetable/delete': z.object({ timetableId: idSchema }),
  'timetable/switch': z.object({ timetableId: idSchema }),

  /** Offers chains of moves that start the lesson there. It changes nothing. */
  'timetable/makeRoom': z.object({
    lessonId: idSchema,
    day: daySchema,
    period: periodSchema,
    patient,
  }),
  /** Offers chains of moves that mend the broken must with this sentence and these lessons. */
  'timetable/fix': z.object({ message: z.string(), lessonIds: z.array(idSchema), patient }),
};
