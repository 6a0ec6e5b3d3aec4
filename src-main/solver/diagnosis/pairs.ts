import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { pairs, range } from '@shared/rules/rule-kind';
import { periodsIn } from '../blocks/free-time';
import type { Demand } from './demands';
import { slotsIn, type Options } from './options';

/** A lesson at one of its starts. `end` is the period after its last. */
export interface Spot {
  day: number;
  period: number;
  end: number;
}

export type PairTest = (a: Spot, b: Spot) => boolean;
export type Pairing = [a: LessonEntry, b: LessonEntry, allows: PairTest];

export function spotsOf(lesson: LessonEntry, options: Options): Spot[] {
  return slotsIn(options.starts(lesson)).map(([day, period]) => ({
    day,
    period,
    end: period + lesson.length,
  }));
}

/** The periods between two lessons of one day; negative if they overlap. */
function between(a: Spot, b: Spot): number {
  return Math.max(a.period, b.period) - Math.min(a.end, b.end);
}

export const areApart: PairTest = (a, b) => a.day !== b.day || between(a, b) >= 0;

function taughtBetween(a: Spot, b: Spot, index: SchoolIndex): number {
  return range(Math.min(a.end, b.end), Math.max(a.period, b.period)).filter(
    (period) => !index.breaks.has(index.slot(a.day, period)),
  ).length;
}

function testOf({ part, lessons }: Demand, index: SchoolIndex): PairTest | null {
  switch (part.kind) {
    case 'spread':
      if (part.must) return (a, b) => Math.abs(a.day - b.day) >= part.minDays;
      return part.sameDay === 'twoAdjacent'
        ? (a, b) => a.day !== b.day || between(a, b) === 0
        : null;
    case 'withinDays':
      return (a, b) => Math.abs(a.day - b.day) <= part.maxDays;
    case 'gapBetween':
      return (a, b) => a.day !== b.day || between(a, b) >= part.limit;
    case 'apart':
      return areApart;
    case 'together':
      return (a, b) =>
        (part.same === 'period' || a.day === b.day) &&
        (part.same === 'day' || a.period === b.period);
    case 'adjacent':
      return (a, b) =>
        a.day === b.day &&
        areApart(a, b) &&
        taughtBetween(a, b, index) + a.end - a.period + b.end - b.period <= periodsIn(lessons);
    case 'order':
      return (a, b) => {
        if (a.day !== b.day)
          return (
            part.relation === 'beforeIfSameDay' || (part.relation === 'before' && a.day < b.day)
          );
        if (a.end > b.period) return false;
        return part.relation !== 'rightBefore' || taughtBetween(a, b, index) === 0;
      };
    default:
      return null;
  }
}

/** Beyond this many lessons a demand has too many pairs to look at. Leaving one out proves less, never more. */
const LARGEST_PAIRED_SET = 40;

/** What a demand asks of each two of the lessons that `counts` accepts. */
export function pairingsOf(
  demand: Demand,
  index: SchoolIndex,
  counts: (lesson: LessonEntry) => boolean = () => true,
): Pairing[] {
  const { part } = demand;
  const test = testOf(demand, index);
  const lessons = test ? demand.lessons.filter(counts) : [];
  if (!test || lessons.length > LARGEST_PAIRED_SET) return [];
  if (part.kind !== 'order') return [...pairs(lessons)].map(([a, b]) => [a, b, test]);
  const [firsts, seconds] = [part.first, part.second].map((selection) =>
    index.selectLessons(selection).filter(counts),
  );
  return firsts.flatMap((a) => seconds.filter((b) => b !== a).map((b): Pairing => [a, b, test]));
}
