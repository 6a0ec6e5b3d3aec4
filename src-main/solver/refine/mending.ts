import { holders, listAt } from '../problem/lists';
import { UNPLACED } from '../problem/problem';
import { LONGEST_CHAIN } from './moves';
import { sizeOf } from './starts';
import type { SearchState } from './state';

export const MOVES_PER_ROUND = 500;
const TEMPERATURE = 0.17;
/** Each round a broken must gains this share of its usual pressure, and the others fall back a little. */
const GAIN = 0.08;
const EASING = 0.997;
const UNPLACED_PRESSURE = 2;
/** The share of moves that start from a lesson of a broken must. */
const FOCUS = 0.5;

interface Must {
  /** Its place in `Costs.pressure`. */
  item: number;
  usualPressure: number;
  lessons: ArrayLike<number>;
}

function listMusts({ problem, costs, starts }: SearchState): Must[] {
  const { terms, trackCount } = problem;
  const placeable = [...problem.leader.keys()].filter((lesson) => sizeOf(starts, lesson) > 0);
  const musts = placeable.map((lesson): Must => ({
    item: costs.firstLesson + lesson,
    usualPressure: UNPLACED_PRESSURE,
    lessons: [lesson],
  }));
  holders(
    Array.from(problem.leader, (_, lesson) => listAt(problem.tracks, lesson)),
    trackCount,
  ).forEach((lessons, track) => {
    for (let item = terms.offsets[track]; item < terms.offsets[track + 1]; item++) {
      if (terms.must[item] === 1 && lessons.length > 0)
        musts.push({ item, usualPressure: 1, lessons });
    }
  });
  costs.criteria.all.forEach(({ must, lessons }, at) => {
    if (must) musts.push({ item: costs.firstCriterion + at, usualPressure: 1, lessons });
  });
  return musts;
}

/**
 * The second way to a valid timetable. Unlike the ejection search it may break any must but a clash,
 * and swaps whole chains at once; a must that stays broken is pressed harder and harder.
 */
export class Mending {
  private readonly musts: Must[];
  private readonly broken: Must[] = [];

  constructor(private readonly state: SearchState) {
    this.musts = listMusts(state);
    for (const { item, usualPressure } of this.musts) state.costs.setPressure(item, usualPressure);
  }

  round(): void {
    const { costs, random, best, hopeless } = this.state;
    this.press();
    for (let move = 0; move < MOVES_PER_ROUND && costs.broken > hopeless; move++) {
      const mostChange = -TEMPERATURE * Math.log(random.fraction());
      if (
        this.propose() &&
        costs.price(mostChange + costs.penalty) &&
        costs.penaltyChange <= mostChange
      ) {
        costs.accept();
        if (costs.brokenChange < 0) best.offer();
      } else {
        costs.reject();
      }
    }
  }

  private press(): void {
    const { costs } = this.state;
    this.broken.length = 0;
    for (const must of this.musts) {
      const { item, usualPressure } = must;
      const isBroken = costs.amountOf(item) > 0;
      if (isBroken) this.broken.push(must);
      const pressure = costs.pressure[item];
      costs.setPressure(
        item,
        isBroken
          ? pressure + GAIN * usualPressure
          : usualPressure + (pressure - usualPressure) * EASING,
      );
    }
  }

  private propose(): boolean {
    const { moves, random, grid, starts, problem } = this.state;
    const focus =
      this.broken.length > 0 && random.fraction() < FOCUS
        ? this.broken[random.below(this.broken.length)].lessons
        : null;
    const lesson = focus ? focus[random.below(focus.length)] : random.below(problem.lessonCount);
    if (sizeOf(starts, lesson) === 0) return false;
    const draw = random.fraction();
    if (draw < 0.1 || grid.start[lesson] === UNPLACED)
      return moves.push(lesson, moves.randomStart(lesson), 2);
    if (draw > 0.9 && moves.hasOtherVenues(lesson))
      return moves.changeVenue(lesson, moves.randomVenue(lesson));
    return moves.shift(lesson, moves.randomStart(lesson), LONGEST_CHAIN, draw < 0.5);
  }
}
