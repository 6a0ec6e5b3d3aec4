import { z } from 'zod';
import { idSchema, type Id } from '../model/basics';

export const LONGEST_TIMETABLE_NAME = 60;

export interface TimetableList {
  currentId: Id;
  /** `placed` counts the active lessons that have a time. */
  timetables: { id: Id; name: string; placed: number }[];
}

const name = z.string();

export const timetableCalls = {
  'timetable/list': z.object({}),
  'timetable/get': z.object({ timetableId: idSchema }),
  /** Adds a copy of a timetable, or with null an empty one, and switches to it. */
  'timetable/add': z.object({ name, copyOf: idSchema.nullable() }),
  'timetable/rename': z.object({ timetableId: idSchema, name }),
  /** Deleting the current timetable switches to its neighbour. The only one cannot be deleted. */
  'timetable/delete': z.object({ timetableId: idSchema }),
  'timetable/switch': z.object({ timetableId: idSchema }),
};
