import { z } from 'zod';
import { idSchema } from '../model/basics';
import { GRID_NAMES, LONGEST_PASTE } from '../tables/grids';
import { WORD_KINDS } from '../tables/words';

const grid = z.enum(GRID_NAMES);
const name = z.string().trim().min(1).max(200);
const someRows = z.object({ grid, ids: z.array(idSchema).min(1) });

const rowEditSchema = z.object({
  /** Null adds a row. A period or a day is known by its place, from 0. */
  id: idSchema.nullable(),
  /** The row's number on screen, for messages. */
  number: z.number().int().positive(),
  /** By column, the new text. Other cells stay as they are. */
  cells: z.record(z.string(), z.string()),
});
export type RowEdit = z.infer<typeof rowEditSchema>;

export const schoolCalls = {
  /** All of the cells or, if one is bad, none. */
  'school/edit': z.object({ grid, rows: z.array(rowEditSchema).min(1).max(LONGEST_PASTE) }),
  /** A period or a day, before the one at that place. */
  'school/insert': z.object({ grid: z.enum(['Week', 'Days']), at: idSchema }),
  /** What deleting the rows would also change, as sentences. */
  'school/dependents': someRows,
  'school/delete': someRows,
  /** Changes a word that has no row of its own, wherever it is used. */
  'school/renameWord': z.object({ kind: z.enum(WORD_KINDS), from: z.string().min(1), to: name }),
  'school/rename': z.object({ name }),
};

export interface SchoolResults {
  'school/edit': { changed: boolean; notes: string[] };
  'school/dependents': string[];
}
