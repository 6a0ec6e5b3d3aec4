import type { SearchState } from './state';
import { walk } from './walk';

/** Each round a broken must gains this share of its usual pressure, and the others fall back a little. */
const GAIN = 0.08;
export const EASING = 0.997;
const UNPLACED_PRESSURE = 2;

/** By item: 0 for a wish. */
export function usualMustPressures({ costs }: SearchState): Float64Array {
  return costs.evenPressure.slice().fill(UNPLACED_PRESSURE, costs.firstLesson, costs.firstPlace);
}

/**
 * The second way to a valid timetable. Unlike the ejection search it may break any must but a clash,
 * and swaps whole chains at once; a must that stays broken is pressed harder and harder.
 */
export class Mending {
  private readonly musts: Int32Array;
  private readonly usual: Float64Array;
  private readonly pressure: Float64Array;

  constructor(private readonly state: SearchState) {
    this.usual = usualMustPressures(state);
    this.pressure = this.usual.slice();
    this.musts = state.breaches.items.filter((item) => this.usual[item] > 0);
  }

  round(): void {
    const { state, musts, usual, pressure } = this;
    const { breaches } = state;
    for (let at = 0; at < musts.length; at++) {
      const item = musts[at];
      if (breaches.isBreached(item)) pressure[item] += GAIN * usual[item];
      else pressure[item] = usual[item] + (pressure[item] - usual[item]) * EASING;
    }
    breaches.find(musts);
    walk(state, pressure, true);
  }
}
