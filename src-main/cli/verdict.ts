import { counted } from '@shared/model/names';
import type { School } from '@shared/model/school';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Evaluation } from '@shared/rules/evaluate';
import { headedList, withoutRepeats } from './terminal';

export interface Unsupported {
  unsupported: string[];
  unsupportedCounts: Record<string, number>;
}

/** Printed by `solve --json`. Scripts rely on these keys: add to them, and never rename one. */
export interface Verdict extends Unsupported {
  valid: boolean;
  cost: number;
  lessons: number;
  placed: number;
  brokenMusts: { message: string }[];
}

export function unsupportedIn({ unsupported }: School): Unsupported {
  return {
    unsupported: unsupported.map(({ type }) => type),
    unsupportedCounts: Object.fromEntries(unsupported.map(({ type, count }) => [type, count])),
  };
}

export function verdictOf(index: SchoolIndex, { valid, cost, brokenMusts }: Evaluation): Verdict {
  const lessons = index.lessons.size;
  return {
    valid,
    cost,
    lessons,
    placed: lessons - brokenMusts.filter(({ kind }) => kind === 'unplaced').length,
    brokenMusts: brokenMusts.map(({ message }) => ({ message })),
    ...unsupportedIn(index.school),
  };
}

export function unsupportedLines({ unsupportedCounts }: Unsupported): string[] {
  return headedList(
    'Not supported, so no timetable counts as valid',
    Object.entries(unsupportedCounts).map(([type, count]) => `${type} (${count})`),
    Infinity,
  );
}

export function faultLines(verdict: Verdict): string[] {
  const messages = withoutRepeats(verdict.brokenMusts.map(({ message }) => message));
  return [...headedList('Broken musts', messages, Infinity), ...unsupportedLines(verdict)];
}

export function verdictLine({ valid, cost, lessons, placed, brokenMusts }: Verdict): string {
  return (
    `${valid ? 'Valid' : 'Not valid'}: ${placed} of ${counted(lessons, 'lesson')} placed, ` +
    `${counted(brokenMusts.length, 'must')} broken, cost ${cost}.`
  );
}
