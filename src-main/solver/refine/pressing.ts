import type { Solution } from '../problem/problem';
import type { Pace } from './clock';
import { EASING, usualMustPressures } from './mending';
import type { SearchState } from './state';
import { MOVES_PER_ROUND, walk } from './walk';

/** The pressure of a typical wish, where the softest that a must becomes is 1. */
const WISH_PRESSURE = 0.6;
/** What a breach gains in a round, as a share of its usual pressure. A wish gains only while no must is broken. */
const MUST_GAIN = 0.08;
const WISH_GAIN = 0.05;
/** All musts together soften while the timetable is valid, and stiffen while it is not. */
const SOFTENING = 0.98;
const STIFFENING = 1.006;
const FIRST_STIFFNESS = 3;
const MOST_STIFFNESS = 8;
const MOST_INVALID_ROUNDS = 200;

/**
 * Mending for wishes: one that stays missed is pressed harder and harder. The walk weaves in and out of
 * validity, which takes it between valid timetables that no single move joins.
 */
export class Pressing {
  /** By item. */
  private readonly usual: Float64Array;
  private readonly added: Float64Array;
  private readonly pressure: Float64Array;
  private readonly lastValid: Solution;
  private stiffness = FIRST_STIFFNESS;

  constructor(
    private readonly state: SearchState,
    typicalWeight: number,
  ) {
    const { costs, grid } = state;
    this.usual = usualMustPressures(state).map(
      (must, item) => must || (WISH_PRESSURE * costs.weightOf(item)) / typicalWeight,
    );
    this.added = new Float64Array(this.usual.length);
    this.pressure = this.usual.slice();
    this.lastValid = { start: grid.start.slice(), venue: grid.venue.slice() };
  }

  /** Goes on from the state's timetable, which must be valid. */
  run(pace: Pace): void {
    const { state, lastValid } = this;
    const { costs, grid, hopeless } = state;
    let invalidRounds = 0;
    do {
      if (invalidRounds > MOST_INVALID_ROUNDS) state.adopt(lastValid);
      const isValid = costs.broken <= hopeless;
      if (isValid) {
        lastValid.start.set(grid.start);
        lastValid.venue.set(grid.venue);
      }
      invalidRounds = isValid ? 0 : invalidRounds + 1;
      this.stiffness = Math.min(
        MOST_STIFFNESS,
        Math.max(1, this.stiffness * (isValid ? SOFTENING : STIFFENING)),
      );
      this.press(isValid);
      walk(state, this.pressure, false);
    } while (pace(MOVES_PER_ROUND));
  }

  private press(isValid: boolean): void {
    const { usual, added, pressure, stiffness } = this;
    const {
      breaches,
      costs: { evenPressure },
    } = this.state;
    for (let at = breaches.find() - 1; at >= 0; at--) {
      const item = breaches.found[at];
      const gain = evenPressure[item] === 1 ? MUST_GAIN * stiffness : isValid ? WISH_GAIN : 0;
      added[item] = added[item] / EASING + gain;
    }
    for (let item = 0; item < usual.length; item++) {
      added[item] *= EASING;
      pressure[item] = usual[item] * ((evenPressure[item] === 1 ? stiffness : 1) + added[item]);
    }
  }
}
