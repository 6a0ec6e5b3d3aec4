import { z } from 'zod';
import { importChoicesSchema } from '../importing/choices';
import { LIMITS } from '../model/limits';

const importRequestSchema = z.object({
  files: z.array(z.object({ name: z.string().min(1), base64: z.string() })).min(1),
  days: z.number().int().min(1).max(LIMITS.days).nullable(),
  periods: z.number().int().min(1).max(LIMITS.periods).nullable(),
  /** Changes the open project instead of making a new one. */
  replace: z.boolean().optional(),
  /** With `replace`: deletes nothing that the files lack. */
  keepMissing: z.boolean().optional(),
  /** Without these, the open project's are used. */
  choices: importChoicesSchema.optional(),
});
export type ImportRequest = z.infer<typeof importRequestSchema>;

export const importCalls = {
  /** What `project/import` would do. It changes nothing. */
  'import/preview': importRequestSchema,
  /** Makes a new project file in the projects folder and opens it, or changes the open one. */
  'project/import': importRequestSchema,
};
