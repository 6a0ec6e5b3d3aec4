import { remember } from '@shared/model/remember';
import { UNPLACED } from '../problem/problem';
import type { Link, Spot } from './layout';
import type { Workbench } from './search';

interface Candidate {
  spots: Spot[];
  cost: number;
  /** The same for chains that move the same lessons. */
  cast: string;
}

/** How much longer than the shortest a chain may be and still be worth offering. */
const MOST_EXTRA_MOVES = 2;
const LONGEST_CHAIN = 40;

function bestFirst(a: Candidate, b: Candidate): number {
  return a.spots.length - b.spots.length || a.cost - b.cost;
}

function chainOf(spots: Spot[]): Link | null {
  return spots.reduce<Link | null>(
    (before, placed) => ({ before, placed, lifted: [placed.lesson], kept: [] }),
    null,
  );
}

/** The finished chains: of those that take the same lessons to the same days, only the cheapest. */
export class Shortlist {
  private readonly candidates = new Map<string, Candidate>();
  private readonly countByLength: number[] = [];
  /** The most moves that a chain can have and still get a place among the offers. */
  longest = LONGEST_CHAIN;

  constructor(
    private readonly bench: Workbench,
    private readonly wanted: number,
    /** The lessons whose moves are the point of the chain. */
    private readonly essential: number[],
  ) {}

  get isEmpty(): boolean {
    return this.candidates.size === 0;
  }

  add(found: Spot[]): void {
    const { layout, ledger } = this.bench;
    const spots = this.trimmed(found.filter((spot) => !layout.isAtHome(spot)));
    layout.show(chainOf(spots));
    const ordered = spots.toSorted((a, b) => a.lesson - b.lesson);
    const cast = ordered.map(({ lesson }) => lesson).join();
    const key = `${cast}/${ordered.map(({ start }) => start >> layout.dayShift).join()}`;
    const known = this.candidates.get(key);
    const cost = ledger.costChange();
    if (!known || cost < known.cost) this.candidates.set(key, { spots, cost, cast });
    if (!known) this.count(spots.length);
  }

  /** Best first, save that each set of lessons has two turns before any has a third. */
  ranked(): Spot[][] {
    const turns = new Map<string, Candidate[]>();
    const [early, late]: Candidate[][] = [[], []];
    for (const candidate of [...this.candidates.values()].sort(bestFirst)) {
      const turn = remember(turns, candidate.cast, () => []).push(candidate);
      if (candidate.spots.length <= this.longest) (turn <= 2 ? early : late).push(candidate);
    }
    return [...early, ...late].map(({ spots }) => spots);
  }

  private count(length: number): void {
    this.countByLength[length] = (this.countByLength[length] ?? 0) + 1;
    this.longest = Math.min(this.longest, length + MOST_EXTRA_MOVES);
    let total = 0;
    for (let moves = 0; moves < this.longest; moves++) {
      total += this.countByLength[moves] ?? 0;
      if (total >= this.wanted) this.longest = moves;
    }
  }

  /** Without the moves that turned out to help nothing. */
  private trimmed(spots: Spot[]): Spot[] {
    const { layout, ledger, steps } = this.bench;
    const needless = spots.find(({ lesson }, at) => {
      const start = layout.home.start[lesson];
      if (start === UNPLACED || this.essential.includes(lesson)) return false;
      const before = chainOf(spots.toSpliced(at, 1));
      layout.show({ before, placed: null, lifted: [lesson], kept: [] });
      const [back] = steps.to(lesson, start);
      if (!back || back.evicted.length > 0 || !layout.isAtHome(back)) return false;
      layout.show(before);
      return ledger.faults().length === 0;
    });
    return needless ? this.trimmed(spots.filter((spot) => spot !== needless)) : spots;
  }
}
