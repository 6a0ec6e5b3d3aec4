import { remember } from '@shared/model/remember';
import { chainOf, type Spot } from './layout';
import type { Workbench } from './search';
import { trimmed } from './trim';

interface Candidate {
  spots: Spot[];
  broken: number;
  cost: number;
  /** The same for chains that move the same lessons. */
  cast: string;
  days: string;
}

/** How much longer than the shortest a chain may be and still be worth offering. */
const MOST_EXTRA_MOVES = 2;
const LONGEST_CHAIN = 40;
const ROUNDING = 1e-6;

function bestFirst(a: Candidate, b: Candidate): number {
  return a.spots.length - b.spots.length || a.broken - b.broken || a.cost - b.cost;
}

/** The finished chains: of those that take the same lessons to the same days, only the best. */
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

  add(found: Spot[]): void {
    const { bench, essential } = this;
    const leads = ({ lesson }: Spot): number => Number(essential.includes(lesson));
    const spots = found
      .filter((spot) => !bench.layout.isAtHome(spot))
      .sort((a, b) => leads(b) - leads(a));
    const [whole, short] = [this.price(spots), this.price(trimmed(bench, spots, essential))];
    this.keep(short);
    // Moves that could be done without have to pay their way.
    if (whole.cost < short.cost - ROUNDING) this.keep(whole);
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

  private price(spots: Spot[]): Candidate {
    const { layout, tally } = this.bench;
    layout.show(chainOf(spots));
    const ordered = spots.toSorted((a, b) => a.lesson - b.lesson);
    const cast = ordered.map(({ lesson }) => lesson).join();
    const days = ordered.map(({ start }) => start >> layout.dayShift).join();
    return { spots, broken: tally.brokenChange(), cost: tally.costChange(), cast, days };
  }

  private keep(candidate: Candidate): void {
    const key = `${candidate.cast}/${candidate.days}`;
    const known = this.candidates.get(key);
    if (!known || bestFirst(candidate, known) < 0) this.candidates.set(key, candidate);
    if (!known) this.count(candidate.spots.length);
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
}
