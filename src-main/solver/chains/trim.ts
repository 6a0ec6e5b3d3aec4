import { UNPLACED } from '../problem/problem';
import { chainOf, type Spot } from './layout';
import type { Workbench } from './search';

/** Whether these moves, with the last lesson put in its spot, clash with nothing and keep the musts. */
function holds({ layout, tally, steps }: Workbench, others: Spot[], last: Spot): boolean {
  layout.show({ before: chainOf(others), placed: null, lifted: [last.lesson], kept: [] });
  const isFree = steps
    .to(last.lesson, last.start)
    .some(({ venue, evicted }) => venue === last.venue && evicted.length === 0);
  if (!isFree) return false;
  layout.show(chainOf([...others, last]));
  return tally.faults().length === 0;
}

/** The chain less one move, if a lesson can stay at home after all. */
function shortened(bench: Workbench, spots: Spot[], essential: number[]): Spot[] | null {
  const { home } = bench.layout;
  const optional = spots.filter(({ lesson }) => !essential.includes(lesson));
  for (const spot of optional) {
    const { lesson } = spot;
    const back = { lesson, start: home.start[lesson], venue: home.venue[lesson] };
    if (back.start === UNPLACED) continue;
    const others = spots.filter((other) => other !== spot);
    if (holds(bench, others, back)) return others;
    // A lesson that took its place, as one of its own course does, may be able to go on instead.
    for (const taker of optional.filter((other) => other !== spot && other.start === back.start)) {
      const onward = { ...spot, lesson: taker.lesson };
      const rest = others.filter((other) => other !== taker);
      if (holds(bench, [...rest, back], onward) && holds(bench, [...rest, onward], back))
        return others.map((other) => (other === taker ? onward : other));
    }
  }
  return null;
}

/** A finished chain without the moves that it can do without. The `essential` lessons keep theirs. */
export function trimmed(bench: Workbench, spots: Spot[], essential: number[]): Spot[] {
  const shorter = shortened(bench, spots, essential);
  return shorter ? trimmed(bench, shorter, essential) : spots;
}
