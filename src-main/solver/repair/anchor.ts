import { MOST_FREEDOM } from '@shared/advice';
import type { School } from '@shared/model/school';
import type { SchoolIndex } from '@shared/model/school-index';
import { sum } from '@shared/rules/rule-kind';
import { listAt, packLists } from '../problem/lists';
import { UNPLACED, type Problem, type Solution } from '../problem/problem';
import { share } from '../problem/share';

/** Shares of a move. A change of room upsets fewer people, and nobody sees two like lessons trade places. */
export const ROOM_SHARE = 0.4;
const TWIN_SHARE = 0.01;
/** With no freedom, a move costs this many times the heaviest wish. */
const STRICTEST = 1000;
/** At this freedom a move costs what an average wish does. Each step up halves it. */
const EVEN_FREEDOM = 4;

/** The timetable that a repair stays close to. */
export interface Anchor {
  home: Solution;
  /** By lesson and slot: 0 for its old start, and 1 for a move. All 0 for a lesson that had no place. */
  distance: Float64Array;
  /** Whether a better week may be worth more moves. */
  trades: boolean;
}

function moveCostAt(freedom: number, { rules }: School): number {
  const weights = rules.flatMap(({ active, must, weight }) => (active && !must && weight) || []);
  if (freedom === 0) return STRICTEST * weights.reduce((most, it) => Math.max(most, it), 1);
  return (sum(weights) / weights.length || 1) * 2 ** (EVEN_FREEDOM - freedom);
}

function measureDistances({ slots }: Problem, index: SchoolIndex, home: Solution): Float64Array {
  const lessons = [...index.lessons.values()];
  const distance = new Float64Array(lessons.length * slots);
  // Lessons with nobody in them could share one start, so they have no twins.
  const alike = Map.groupBy(lessons.keys(), (at) => {
    const { id, course, length, people } = lessons[at];
    return people.length > 0 ? `${course.id} ${length}` : id;
  });
  for (const twins of alike.values()) {
    const housed = twins.filter((lesson) => home.start[lesson] !== UNPLACED);
    for (const lesson of housed) {
      const row = lesson * slots;
      distance.fill(1, row, row + slots);
      for (const twin of housed)
        distance[row + home.start[twin]] =
          home.venue[twin] === home.venue[lesson] ? TWIN_SHARE : ROOM_SHARE;
      distance[row + home.start[lesson]] = 0;
    }
  }
  return distance;
}

function chargeStarts(
  { slots, startRow, startCost }: Problem,
  distance: Float64Array,
  moveCost: number,
): Pick<Problem, 'startRow' | 'startCost'> {
  const costs = new Float64Array(slots + distance.length);
  const rows = startRow.map((oldRow, lesson) => {
    const row = (lesson + 1) * slots;
    for (let slot = 0; slot < slots; slot++)
      costs[row + slot] = startCost[oldRow + slot] + moveCost * distance[lesson * slots + slot];
    return row;
  });
  return { startRow: rows, startCost: costs };
}

/** Splits each profile by the venue that its lessons had. */
function chargeVenues(
  { profile, profileVenues, venueCost, venueCount }: Problem,
  home: Solution,
  roomCost: number,
): Pick<Problem, 'profile' | 'profileVenues' | 'venueCost'> {
  const keptVenue = (lesson: number): number =>
    home.start[lesson] === UNPLACED ? UNPLACED : home.venue[lesson];
  const alike = [
    ...Map.groupBy(profile.keys(), (it) => `${profile[it]} ${keptVenue(it)}`).values(),
  ];
  const profiles = new Int32Array(profile.length);
  const costs = new Float64Array(alike.length * venueCount).fill(Infinity);
  const lists = alike.map((lessons, number) => {
    const [old, kept, row] = [profile[lessons[0]], keptVenue(lessons[0]), number * venueCount];
    const venues = [...listAt(profileVenues, old)];
    for (const lesson of lessons) profiles[lesson] = number;
    for (const venue of venues) {
      const isChanged = venue !== kept && venues.includes(kept);
      costs[row + venue] = venueCost[old * venueCount + venue] + (isChanged ? roomCost : 0);
    }
    return venues.sort((a, b) => costs[row + a] - costs[row + b]);
  });
  return { profile: profiles, profileVenues: packLists(lists), venueCost: costs };
}

/** The problem with one more wish: that each lesson stays where `home` has it. With all freedom, it is as it was. */
export function anchored(
  problem: Problem,
  index: SchoolIndex,
  home: Solution,
  freedom = MOST_FREEDOM,
): { problem: Problem; anchor?: Anchor } {
  if (freedom >= MOST_FREEDOM) return { problem };
  const moveCost = moveCostAt(freedom, index.school);
  const anchor = share({
    home,
    distance: measureDistances(problem, index, home),
    trades: freedom > 0,
  });
  const charges = share({
    ...chargeStarts(problem, anchor.distance, moveCost),
    ...chargeVenues(problem, home, ROOM_SHARE * moveCost),
  });
  return { problem: { ...problem, ...charges, moveCost }, anchor };
}
