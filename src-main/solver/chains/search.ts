import { runMask } from '../problem/bits';
import { UNPLACED } from '../problem/problem';
import type { Layout, Link, Spot } from './layout';
import type { Tally } from './tally';
import type { Step, Steps } from './steps';

/** What the searches for one request share. */
export interface Workbench {
  layout: Layout;
  tally: Tally;
  steps: Steps;
}

interface Manner {
  /** What each loose end counts for, in quarters of a move. At 0 the shortest chains come first. */
  haste: number;
  /** Lessons only take slots that the chain has been in, which makes swaps and Kempe chains. */
  trading: boolean;
}

interface Node extends Link {
  /** How many lessons it has lifted, and how many of those still need a place. */
  size: number;
  loose: number;
}

const QUARTERS = 4;
const NONE: readonly number[] = [];
/** With lessons still to place, a fault is taken up at once only if it has so few suspects. */
const FEW_SUSPECTS = 2;

/**
 * Best-first search over chains. A chain grows by placing a lifted lesson, which lifts those in its
 * way, or by lifting a lesson that has a part in a must that the chain has broken. No lesson moves
 * twice, so every chain of moves is met once.
 */
export class ChainSearch {
  /** By rank; the newest of a rank goes first. */
  private readonly queue: Node[][] = [];
  private rank = 0;

  constructor(
    private readonly bench: Workbench,
    private readonly manner: Manner,
    openings: Link[],
  ) {
    for (const opening of openings.toReversed()) {
      bench.layout.show(opening);
      const node = {
        ...opening,
        size: bench.layout.touched.length,
        loose: bench.layout.lifted().length,
      };
      this.enqueue(node, 0);
    }
  }

  get isExhausted(): boolean {
    while (this.rank < this.queue.length && this.queue[this.rank].length === 0) this.rank++;
    return this.rank === this.queue.length;
  }

  /** Takes up one chain of at most `longest` moves, and answers with its moves if it is finished. */
  advance(longest: number): Spot[] | null {
    const node = this.isExhausted ? undefined : this.queue[this.rank].pop();
    if (!node || node.size > longest) return null;
    const { layout, tally } = this.bench;
    layout.show(node);
    const faults = tally.faults();
    if (faults.length === 0 && node.loose === 0) return this.moves(node);

    const spare = longest - node.size;
    if (faults.length > 0 && spare === 0) return null;
    let suspects: number[] | undefined;
    for (const fault of faults) {
      const own = tally.suspects(fault);
      if (!suspects || own.length < suspects.length) suspects = own;
    }
    if (suspects?.length === 0) return null;

    // The lesson with the fewest places goes first, so that a dead end shows early.
    let fewest: Step[] | undefined;
    let surelyMore = Math.sign(faults.length);
    let likelyMore = faults.length;
    const only = this.manner.trading ? this.slotsVisited() : undefined;
    for (const lesson of layout.lifted()) {
      const steps = this.bench.steps.away(lesson, spare, only);
      if (steps.length === 0) return null;
      const least = steps.reduce((low, { evicted }) => Math.min(low, evicted.length), Infinity);
      surelyMore = Math.max(surelyMore, least);
      likelyMore += least;
      if (!fewest || steps.length < fewest.length) fewest = steps;
    }
    const rank = this.rankOf(node, this.manner.haste === 0 ? surelyMore : likelyMore);
    if (rank > this.rank) this.enqueue(node, rank);
    else if (suspects && (!fewest || suspects.length <= FEW_SUSPECTS)) this.lift(node, suspects);
    else this.place(node, fewest ?? []);
    return null;
  }

  private rankOf({ size, loose }: Node, more: number): number {
    return QUARTERS * (size + more) + this.manner.haste * (loose + more);
  }

  private enqueue(node: Node, rank = this.rankOf(node, 0)): void {
    while (this.queue.length <= rank) this.queue.push([]);
    this.queue[rank].push(node);
    this.rank = Math.min(this.rank, rank);
  }

  /** Each branch keeps the suspects of those before it at home, so no two find the same chain. */
  private lift(before: Node, suspects: number[]): void {
    const [size, loose] = [before.size + 1, before.loose + 1];
    suspects.forEach((lesson, at) => {
      const kept = suspects.slice(0, at);
      this.enqueue({ before, placed: null, lifted: [lesson], kept, size, loose });
    });
  }

  private place(before: Node, steps: Step[]): void {
    for (const placed of steps) {
      const lifted = placed.evicted;
      const [size, loose] = [before.size + lifted.length, before.loose + lifted.length - 1];
      this.enqueue({ before, placed, lifted, kept: NONE, size, loose });
    }
  }

  /** By day, the periods that the chain's lessons have left or taken. */
  private slotsVisited(): Int32Array {
    const { touched, home, start, problem, dayShift, periodBits } = this.bench.layout;
    const masks = new Int32Array(problem.days);
    for (const lesson of touched) {
      for (const slot of [home.start[lesson], start[lesson]]) {
        if (slot !== UNPLACED)
          masks[slot >> dayShift] |= runMask(slot & periodBits, problem.length[lesson]);
      }
    }
    return masks;
  }

  /** In the order in which they were made. */
  private moves(chain: Link): Spot[] {
    const spots: Spot[] = [];
    for (let link: Link | null = chain; link; link = link.before)
      if (link.placed) spots.unshift(link.placed);
    return spots;
  }
}
