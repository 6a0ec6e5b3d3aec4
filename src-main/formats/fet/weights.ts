import type { Id } from '@shared/model/basics';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { checkRule, type Rule } from '@shared/rules/catalogue';
import { TimetableView } from '@shared/rules/timetable-view';
import { tidyWeight } from './constants';

/** What the heaviest wish may become. The first is FET's usual weight. */
const HEAVIEST_PERCENTS = [95, 80, 50, 20, 5, 1];
const MOST_TRIES = 1000;

/** By lesson id, the weight of each wish that it misses. */
function missedWeights(wishes: Rule[], index: SchoolIndex, placements: Placements): number[][] {
  const view = new TimetableView(index, placements);
  const missed = new Map<Id, number[]>([...index.lessons.keys()].map((id) => [id, []]));
  for (const rule of wishes) {
    for (const { lessonIds } of checkRule(rule, view))
      for (const id of lessonIds) missed.get(id)?.push(rule.weight);
  }
  return [...missed.values()];
}

/**
 * FET's weights are chances: it refuses a place that misses a 95% wish 19 times in 20, even when
 * the lesson is locked there. Weights below 1 are such chances already. Others are scaled, and no
 * higher than lets FET get through the wishes that this timetable misses.
 */
export function weighWishes(
  wishes: Rule[],
  index: SchoolIndex,
  placements: Placements,
): { percentOf: (rule: Rule) => number; notes: string[] } {
  const heaviest = wishes.reduce((most, { weight }) => Math.max(most, weight), 0);
  let scale = 100;
  const notes: string[] = [];
  if (heaviest >= 1) {
    const missed = missedWeights(wishes, index, placements);
    const tries = (weights: number[], top: number): number =>
      weights.reduce((count, weight) => count / (1 - (weight / heaviest) * (top / 100)), 1);
    const top =
      HEAVIEST_PERCENTS.find((percent) =>
        missed.every((own) => tries(own, percent) <= MOST_TRIES),
      ) ?? Math.min(...HEAVIEST_PERCENTS);
    scale = top / heaviest;
    notes.push(
      `FET weighs a wish below 100%, so the weights were scaled: a weight of ${heaviest} became ${top}%.`,
    );
  }
  const percentOf = ({ must, weight }: Rule): number => {
    if (must) return 100;
    // Only a wish that is written switched off can weigh more than the heaviest.
    const percent = tidyWeight(weight * scale);
    return percent < 100 ? percent : HEAVIEST_PERCENTS[0];
  };
  return { percentOf, notes };
}
