import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placement, Placements } from '@shared/model/timetable';
import { evaluate, type Evaluation, type Violation } from '@shared/rules/evaluate';
import { FreeRooms } from '@shared/rules/free-rooms';
import { lessonScope } from './lesson-scope';

/** What starting a lesson in a slot would do. */
export interface Fit {
  verdict: 'free' | 'worse' | 'clash';
  reason: string;
}

const ROUNDING = 1e-5;

function ruleKey({ kind, ruleId }: Violation): string {
  return `${kind}:${ruleId}`;
}

function amountsByRule(violations: Violation[]): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const one of violations)
    amounts.set(ruleKey(one), (amounts.get(ruleKey(one)) ?? 0) + one.amount);
  return amounts;
}

/** A sentence from a rule that is broken by more in `after` than in one of the baselines. */
function whatGrew(after: Violation[], baselines: Violation[][]): string | undefined {
  const [amounts, ...before] = [after, ...baselines].map(amountsByRule);
  const grown = after.filter((one) =>
    before.some((other) => (amounts.get(ruleKey(one)) ?? 0) > (other.get(ruleKey(one)) ?? 0)),
  );
  const known = new Set(baselines[0].map(({ message }) => message));
  return (grown.find(({ message }) => !known.has(message)) ?? grown[0])?.message;
}

/** Gives the lesson's fit at a start, by slot number. "Worse" compares with where it is now. */
export function fitFinder(
  index: SchoolIndex,
  placements: Placements,
  lesson: LessonEntry,
): (slot: number) => Fit {
  const scope = lessonScope(index, lesson);
  const near: Placements = {};
  for (const id of scope.lessons.keys()) near[id] = placements[id];
  const judge = (placement: Placement | undefined): Evaluation =>
    evaluate(scope, { ...near, [lesson.id]: placement });
  const now = judge(placements[lesson.id]);
  // Without this second baseline, trading one clash for another would look free.
  const absent = judge(undefined);
  const freeRooms = new FreeRooms(index, placements, lesson);

  return (slot) => {
    const [day, period] = [Math.floor(slot / index.periods), slot % index.periods];
    if (period + lesson.length > index.periods)
      return { verdict: 'clash', reason: 'It would run past the end of the day' };
    const rooms = freeRooms.at({ day, period });
    if (!rooms) return { verdict: 'clash', reason: 'No suitable room is free' };
    const after = judge({ day, period, ...rooms, locked: false });
    const broken = whatGrew(after.brokenMusts, [now.brokenMusts, absent.brokenMusts]);
    if (broken) return { verdict: 'clash', reason: broken };
    if (after.cost <= now.cost + ROUNDING) return { verdict: 'free', reason: 'It fits here' };
    const missed = whatGrew(after.missedWishes, [now.missedWishes]);
    return { verdict: 'worse', reason: missed ?? 'More wishes would be missed' };
  };
}
