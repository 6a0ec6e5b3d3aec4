import { z } from 'zod';

/** In millimetres, upright. */
export const PAPERS = {
  A4: { width: 210, height: 297 },
  A3: { width: 297, height: 420 },
  Letter: { width: 215.9, height: 279.4 },
};

/** What a lesson's card, and the side of the grid, can show besides the subject. */
export const DETAILS = ['groups', 'teachers', 'rooms', 'times'] as const;

export const LARGEST_LOGO_BYTES = 1_000_000;

const dateSchema = z.iso.date();
const spanSchema = z.tuple([dateSchema, dateSchema]);
/** The first and the last day, as `YYYY-MM-DD`. */
export type DateSpan = z.infer<typeof spanSchema>;

/** How timetables look on paper and in files. A project remembers them. */
export const printOptionsSchema = z.object({
  paper: z.enum(['A4', 'A3', 'Letter']).default('A4'),
  orientation: z.enum(['landscape', 'portrait']).default('landscape'),
  perPage: z.literal([1, 2, 4]).default(1),
  daysRun: z.enum(['auto', 'across', 'down']).default('auto'),
  colour: z.boolean().default(true),
  shortNames: z.boolean().default(false),
  hidden: z.array(z.enum(DETAILS)).default([]),
  /** In place of the school's name. */
  heading: z.string().max(200).default(''),
  logo: z
    .string()
    .max(LARGEST_LOGO_BYTES * 1.4)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/)
    .nullable()
    .default(null),
  validFrom: dateSchema.nullable().default(null),
  term: spanSchema.nullable().default(null),
  holidays: z.array(spanSchema).max(200).default([]),
  /** Null for this computer's. */
  timeZone: z.string().max(100).nullable().default(null),
});
export type PrintOptions = z.infer<typeof printOptionsSchema>;

export function defaultPrintOptions(): PrintOptions {
  return printOptionsSchema.parse({});
}
