import { type Id, type Slot } from '@shared/model/basics';
import { LIMITS } from '@shared/model/limits';
import type { LessonSelection, WhoOrRooms } from '@shared/model/selection';
import type { RuleBody, RuleKindName } from '@shared/rules/catalogue';

export type Collection = WhoOrRooms['of'];
export interface PeriodRange {
  from: number;
  to: number;
}

/** How one part of a rule is edited, and the value that it has in a new rule. */
export type Field = { label: string } & (
  | { editor: 'who'; start: WhoOrRooms; collections: Collection[] }
  | { editor: 'lessons'; start: LessonSelection }
  | { editor: 'slots'; start: Slot[]; forbids: boolean }
  | { editor: 'rooms'; start: Id[] }
  | { editor: 'tag'; start: string | undefined }
  | { editor: 'periods'; start: PeriodRange | undefined }
  | { editor: 'count'; start: number; min: number; max: number }
  | { editor: 'flag'; start: boolean }
  | { editor: 'choice'; start: string; options: Record<string, string> }
);
type FieldOf<Value> = Field & { start: Value };
type OwnFields<Kind> = Omit<Extract<RuleBody, { kind: Kind }>, 'kind'>;

/** A kind's entry in the catalogue. Each field of its schema needs an editor of the right type. */
interface Form<Kind extends RuleKindName> {
  title: string;
  /** When a school would want it. */
  example: string;
  /** What the weight is paid for: completes "costs 5 for each…". */
  unit: string;
  startsAs: 'must' | 'wish';
  fields: { [Key in keyof Required<OwnFields<Kind>>]: FieldOf<OwnFields<Kind>[Key]> };
}
export type Forms = { [Kind in RuleKindName]: Form<Kind> };

/** Starts on the first of the collections, with everyone in it or with a list still to fill. */
export function who<Of extends Collection>(
  start: 'everyone' | 'list',
  ...collections: Of[]
): FieldOf<WhoOrRooms & { of: Of }> {
  const value = { of: collections[0], except: start === 'everyone', ids: [] };
  return { editor: 'who', label: 'For whom', start: value, collections };
}

export function lessons(
  start: LessonSelection['by'],
  label = 'Which lessons',
): FieldOf<LessonSelection> {
  return {
    editor: 'lessons',
    label,
    start: start === 'match' ? { by: start } : { by: start, ids: [] },
  };
}

export function slots(label: string, { forbids = false } = {}): FieldOf<Slot[]> {
  return { editor: 'slots', label, start: [], forbids };
}

export function rooms(label: string): FieldOf<Id[]> {
  return { editor: 'rooms', label, start: [] };
}

export function tag(label: string): FieldOf<string> {
  return { editor: 'tag', label, start: '' };
}

export function optionalTag(label: string): FieldOf<string | undefined> {
  return { editor: 'tag', label, start: undefined };
}

export function optionalPeriods(label: string): FieldOf<PeriodRange | undefined> {
  return { editor: 'periods', label, start: undefined };
}

export function count(label: string, start: number, min = 0): FieldOf<number> {
  return { editor: 'count', label, start, min, max: LIMITS.lessons };
}

export function flag(label: string, start = false): FieldOf<boolean> {
  return { editor: 'flag', label, start };
}

/** Starts on the first option. */
export function choice<Value extends string>(
  label: string,
  options: Record<Value, string>,
): FieldOf<Value> {
  return { editor: 'choice', label, start: Object.keys(options)[0] as Value, options };
}

export const BOUND = choice('Limit', { atMost: 'At most', atLeast: 'At least' });

/** Either the lessons of each course among themselves, or some chosen courses as one set. */
export function lessonSets(start: 'eachCourse' | 'chosen'): {
  lessons: FieldOf<LessonSelection>;
  perCourse: FieldOf<boolean>;
} {
  return {
    lessons: lessons(start === 'eachCourse' ? 'match' : 'courses'),
    perCourse: flag('Take each course on its own', start === 'eachCourse'),
  };
}
