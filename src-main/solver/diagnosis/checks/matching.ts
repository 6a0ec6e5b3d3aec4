import type { LessonEntry } from '@shared/model/school-index';
import { slotsIn, type Options } from '../options';

interface Claim {
  lessons: LessonEntry[];
  slots: number[];
}

/**
 * Matches each period of the lessons to a slot that it can reach, where a slot holds `capacity` of them.
 * If that fails, answers with some lessons that between them reach too few slots (Hall's theorem).
 */
export function unmatchable(
  lessons: LessonEntry[],
  options: Options,
  capacity: (slot: number) => number,
): LessonEntry[] | null {
  const { index } = options;
  const claims = [...Map.groupBy(lessons, (lesson) => options.cover(lesson).join()).values()]
    .map((alike): Claim => ({
      lessons: alike,
      slots: slotsIn(options.cover(alike[0])).map(([day, period]) => index.slot(day, period)),
    }))
    .sort((a, b) => a.slots.length - b.slots.length);
  const holders = Array.from({ length: index.days * index.periods }, (): Claim[] => []);

  function seat(claim: Claim, tried: Set<Claim>): boolean {
    tried.add(claim);
    const free = claim.slots.find((slot) => holders[slot].length < capacity(slot));
    if (free !== undefined) return holders[free].push(claim) > 0;
    return claim.slots.some((slot) => {
      const given = holders[slot].findIndex((other) => !tried.has(other) && seat(other, tried));
      if (given >= 0) holders[slot][given] = claim;
      return given >= 0;
    });
  }

  for (const claim of claims) {
    for (const { length } of claim.lessons) {
      for (let period = 0; period < length; period++) {
        const tried = new Set<Claim>();
        if (!seat(claim, tried)) return [...tried].flatMap((each) => each.lessons);
      }
    }
  }
  return null;
}
