import { z } from 'zod';
import { idSchema } from '../model/basics';
import { printOptionsSchema } from '../printing/options';

export const VIEW_KINDS = ['group', 'teacher', 'room', 'student', 'block'] as const;
export type ViewKind = (typeof VIEW_KINDS)[number];

export const REPORTS = {
  timetables: 'Timetables',
  school: 'Whole school',
  free: 'Free teachers and rooms',
  loads: 'Teachers’ loads',
};

export const pathSchema = z.string().min(1).max(4096);

const selectionSchema = z.object({
  /** Groups by default; for a web page, teachers and rooms too. */
  by: z.enum(VIEW_KINDS).optional(),
  /** Timetables by default. */
  report: z.enum(['timetables', 'school', 'free', 'loads']).optional(),
  /** The keys of a chosen few. */
  only: z.array(z.string()).optional(),
  /** Only the pages that differ from this timetable, or that the proposed repair changes, with the changes marked. */
  changes: z.union([idSchema, z.literal('repair')]).optional(),
});
/** What to print or export. */
export type Selection = z.infer<typeof selectionSchema>;

export const outputCalls = {
  'print/options': z.object({}),
  'print/setOptions': printOptionsSchema,
  /** A whole HTML document with no script. */
  'print/html': selectionSchema,
  /** Prints through the host, where `HostInfo.nativePrint` says it can. */
  'print/send': selectionSchema,
  /** The path's extension picks the format. With `each`, the path less its extension is a folder with a file for each. */
  'export/save': selectionSchema.extend({ path: pathSchema, each: z.boolean().optional() }),
  /** The school's data as the plain workbook. */
  'export/data': z.object({ path: pathSchema }),
};
