import { z } from 'zod';
import { LAYOUT_NAMES, MEANINGS } from './layouts';

/** What settles a sheet that can be read in more than one way. Each is also a command-line option. */
export const SETTLERS = {
  layout: z.enum(LAYOUT_NAMES),
  /** What the marks of an availability grid stand for. */
  marks: z.enum(['unavailable', 'available']),
  /** Whether an empty cell stands for the value above it. */
  blanks: z.enum(['repeat', 'empty']),
  /** How a name was typed before a spreadsheet made a date of it. */
  dates: z.enum(['month-day', 'day-month']),
  /** What the sheet's name gives, where no column does. */
  sheetNames: z.enum(['group', 'teacher', 'room', 'subject', 'nothing']),
};
export type Settler = keyof typeof SETTLERS;

const correctionsSchema = z
  .object({
    ...SETTLERS,
    /** From 1. With 0 there is no header. */
    headerRow: z.number().int().nonnegative(),
    /** By header, or else by letter. Null leaves the column unread. */
    columns: z.array(z.tuple([z.string(), z.enum(MEANINGS).nullable()])),
  })
  .partial();
export type Corrections = z.infer<typeof correctionsSchema>;

const sheetChoiceSchema = correctionsSchema.extend({
  /** A sheet's name or place, or a file's name. Empty for every sheet. */
  sheet: z.string(),
  /** Given, the choice is for sheets with headers like these, so that it outlasts a file's name. */
  headers: z.array(z.string()).optional(),
});
export type SheetChoice = z.infer<typeof sheetChoiceSchema>;

const NAME_KINDS = ['teacher', 'group', 'room', 'subject'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

const mergeSchema = z.object({
  /** Of any kind when left out. */
  kind: z.enum(NAME_KINDS).optional(),
  from: z.string().min(1),
  to: z.string().min(1),
});
export type Merge = z.infer<typeof mergeSchema>;

/** The user's corrections to how spreadsheets are read. A project remembers them. */
export const importChoicesSchema = z.object({
  /** Later ones go before earlier ones. */
  sheets: z.array(sheetChoiceSchema),
  merges: z.array(mergeSchema),
  /** For text that is not Unicode. */
  encoding: z.string().optional(),
  /** The school's courses came from a list of lessons, so a corrected list changes them too. */
  lessonsMakeCourses: z.boolean().optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;

export const NO_CHOICES: ImportChoices = { sheets: [], merges: [] };

/** The code pages that a user can name, with whom they serve. */
export const ENCODINGS: Record<string, string> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  GB18030: 'Simplified Chinese',
  Big5: 'Traditional Chinese',
  Shift_JIS: 'Japanese',
  'EUC-KR': 'Korean',
  'KOI8-R': 'Russian, Unix',
  macintosh: 'Western, old Mac',
  cp850: 'Western, DOS',
};
