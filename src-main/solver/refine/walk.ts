import { UNPLACED } from '../problem/problem';
import { LONGEST_CHAIN } from './moves';
import { sizeOf } from './starts';
import type { SearchState } from './state';

export const MOVES_PER_ROUND = 500;
/** In units of pressure. */
const TEMPERATURE = 0.17;
/** The share of moves that start from a lesson of a breach. */
const FOCUS = 0.5;

function propose({ moves, random, grid, starts, problem, breaches }: SearchState): boolean {
  const lesson =
    breaches.count > 0 && random.fraction() < FOCUS
      ? breaches.randomLesson()
      : random.below(problem.lessonCount);
  if (sizeOf(starts, lesson) === 0) return false;
  const draw = random.fraction();
  if (draw < 0.1 || grid.start[lesson] === UNPLACED)
    return moves.push(lesson, moves.randomStart(lesson), 2);
  if (draw > 0.9 && moves.hasOtherVenues(lesson))
    return moves.changeVenue(lesson, moves.randomVenue(lesson));
  return moves.shift(lesson, moves.randomStart(lesson), LONGEST_CHAIN, draw < 0.5);
}

/**
 * One round of moves, swaps and Kempe chains that may break any must but a clash, judged by these
 * pressures alone. It leans towards the breaches last found, and with `untilValid` ends when none is left.
 */
export function walk(state: SearchState, pressure: Float64Array, untilValid: boolean): void {
  const { costs, random, best, breaches, hopeless } = state;
  costs.pressure = pressure;
  // A move that has lost more than mending any two breaches would win is not priced to the end.
  let mostRelief = 0;
  for (let at = 0; at < breaches.count; at++)
    mostRelief = Math.max(mostRelief, 2 * pressure[breaches.found[at]]);
  for (let move = 0; move < MOVES_PER_ROUND; move++) {
    if (!propose(state)) {
      costs.reject();
      continue;
    }
    const mostChange = -TEMPERATURE * Math.log(random.fraction());
    if (costs.price(mostChange + mostRelief) && costs.penaltyChange <= mostChange) {
      costs.accept();
      best.offer();
      if (untilValid && costs.broken <= hopeless) return;
    } else {
      costs.reject();
    }
  }
}
