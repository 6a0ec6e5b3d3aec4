import { firstPeriod } from '../problem/bits';
import { UNPLACED } from '../problem/problem';
import type { Layout, Spot } from './layout';
import type { Tally } from './tally';

/** One place for a lifted lesson, and the lessons that would have to leave for it. */
export interface Step extends Spot {
  evicted: number[];
}

/** Where more venues than this would do, the cheapest stand for the rest. */
const MOST_VENUES = 6;

/** Lists the places that a lifted lesson can take. */
export class Steps {
  constructor(
    private readonly layout: Layout,
    private readonly tally: Tally,
  ) {}

  /** Its steps to anywhere new that evict at most `most`. `only` narrows the periods of each day. */
  away(lesson: number, most: number, only?: Int32Array): Step[] {
    return this.list(lesson, most, false, only);
  }

  /** All its steps, the one back home included. */
  anywhere(lesson: number): Step[] {
    return this.list(lesson, Infinity, true);
  }

  /** Its steps to one start, which may be where it is now. */
  to(lesson: number, start: number): Step[] {
    const steps: Step[] = [];
    if (this.layout.mayStart(lesson, start)) this.add(steps, lesson, start, Infinity, true);
    return steps;
  }

  private list(lesson: number, most: number, mayStay: boolean, only?: Int32Array): Step[] {
    const { days, dayShift, allowedStarts } = this.layout.problem;
    const steps: Step[] = [];
    for (let day = 0; day < days; day++) {
      let left = allowedStarts[lesson * days + day] & (only ? only[day] : -1);
      for (; left !== 0; left &= left - 1)
        this.add(steps, lesson, (day << dayShift) | firstPeriod(left), most, mayStay);
    }
    return steps;
  }

  private add(steps: Step[], lesson: number, start: number, most: number, mayStay: boolean): void {
    const { layout } = this;
    const evicted = this.inTheWay(lesson, start);
    if (!evicted || evicted.length > most) return;
    const { profile, profileVenues, venueCost, venueCount } = layout.problem;
    const own = layout.home.venue[lesson];
    const keepsOwn =
      layout.home.start[lesson] !== UNPLACED &&
      venueCost[profile[lesson] * venueCount + own] < Infinity;
    const first = profileVenues.offsets[profile[lesson]];
    const last = profileVenues.offsets[profile[lesson] + 1] - 1;
    const enough = last > first && this.tally.mindsRoom(lesson) ? MOST_VENUES : 1;
    const taken: Step[] = [];
    let free = 0;
    // Its own venue is tried first, so that a room changes only when it has to.
    for (let at = keepsOwn ? first - 1 : first; at <= last && free < enough; at++) {
      const venue = at < first ? own : profileVenues.items[at];
      if (keepsOwn && at >= first && venue === own) continue;
      const all = this.withRoomHolders(lesson, start, venue, evicted);
      if (!all || all.length > most) continue;
      const step = { lesson, start, venue, evicted: all };
      if (all === evicted) free++;
      if (mayStay || !layout.isAtHome(step)) (all === evicted ? steps : taken).push(step);
    }
    if (free >= enough) return;
    taken.sort((a, b) => a.evicted.length - b.evicted.length);
    steps.push(...taken.slice(0, MOST_VENUES));
  }

  /** Those who share people with the lesson there, and those tied to it who are elsewhere. */
  private inTheWay(lesson: number, start: number): number[] | null {
    const { layout } = this;
    const { clashTracks, length, nextTied } = layout.problem;
    const found: number[] = [];
    for (let tied = nextTied[lesson]; tied !== lesson; tied = nextTied[tied]) {
      const isElsewhere = layout.start[tied] !== start && layout.start[tied] !== UNPLACED;
      if (isElsewhere && !layout.evict(tied, found)) return null;
    }
    for (let at = clashTracks.offsets[lesson]; at < clashTracks.offsets[lesson + 1]; at++)
      if (!layout.collect(clashTracks.items[at], start, length[lesson], found)) return null;
    return found;
  }

  /** `evicted` itself if the venue takes no more, and null if it cannot be had. */
  private withRoomHolders(
    lesson: number,
    start: number,
    venue: number,
    evicted: number[],
  ): number[] | null {
    const { layout } = this;
    if (layout.isVenueFree(lesson, start, venue)) return evicted;
    if (!layout.isVenueOpen(lesson, start, venue)) return null;
    const { venueTracks, length } = layout.problem;
    const all = evicted.slice();
    for (let at = venueTracks.offsets[venue]; at < venueTracks.offsets[venue + 1]; at++)
      if (!layout.collect(venueTracks.items[at], start, length[lesson], all)) return null;
    return all.length === evicted.length ? evicted : all;
  }
}
