import { Random } from '../random';
import { NOBODY } from '../problem/problem';
import type { Link, Spot } from './layout';
import type { Workbench } from './search';
import type { Step } from './steps';
import type { Entry } from './tally';

/** By lesson, where a walk has it for now; null while it needs a place. */
type Detours = Map<number, Spot | null>;

/** What it weighs to lift a lesson or leave a fault, beside 1 for each period lifted. */
const WEIGHT = { firstMove: 1.5, fault: 4, eachHit: 0.6, goingHome: -0.8, noise: 1 };
const MOST_LOOKS = 24;
const STEPS_A_WALK = 3000;
/** How far past the longest useful chain a walk may stray, since lessons may yet go home. */
const SLACK = 2;

/**
 * A guided ejection walk, for the chains that are too long to enumerate. A lesson may move many
 * times, and home again. Lessons and musts weigh more each time that they are hit, which drives the
 * walk out of circles, and it starts afresh when it has strayed too far.
 */
export class ChainWalk {
  private readonly random = new Random(1);
  private readonly hits = new Map<number | Entry, number>();
  private detours: Detours = new Map();
  private opening: Link | null = null;
  private liftedByOpening: number[] = [];
  private stepsLeft = 0;
  private lastPlaced = NOBODY;

  constructor(
    private readonly bench: Workbench,
    private readonly openings: Link[],
  ) {}

  /** Takes one step, and answers with the moves if they make a chain of at most `longest`. */
  advance(longest: number): Spot[] | null {
    const { layout, tally } = this.bench;
    if (this.stepsLeft-- <= 0 || this.detours.size > longest + SLACK) this.restart();
    this.show(this.detours);
    const faults = tally.faults();
    const loose = [...this.detours.keys()].filter((lesson) => !this.detours.get(lesson));
    if (faults.length > 0) {
      this.liftFor(faults[this.random.below(faults.length)]);
    } else if (loose.length > 0) {
      this.place(loose[this.random.below(loose.length)]);
    } else {
      this.stepsLeft = 0;
      const { touched, start, venue } = layout;
      const spots = touched.map((lesson) => ({
        lesson,
        start: start[lesson],
        venue: venue[lesson],
      }));
      return spots.length <= longest ? spots.reverse() : null;
    }
    return null;
  }

  private restart(): void {
    const { layout } = this.bench;
    this.opening = this.openings[this.random.below(this.openings.length)];
    layout.show(this.opening);
    this.liftedByOpening = layout.lifted();
    this.detours = new Map(this.liftedByOpening.map((lesson) => [lesson, null]));
    this.hits.clear();
    this.stepsLeft = STEPS_A_WALK;
  }

  private show(detours: Detours): void {
    let chain = this.opening;
    for (const [lesson, placed] of detours) {
      const lifted = this.liftedByOpening.includes(lesson) ? [] : [lesson];
      chain = { before: chain, placed, lifted, kept: [], tentative: true };
    }
    this.bench.layout.show(chain);
  }

  private hit(what: number | Entry): void {
    this.hits.set(what, (this.hits.get(what) ?? 0) + 1);
  }

  private wearOf(what: number | Entry): number {
    return WEIGHT.eachHit * (this.hits.get(what) ?? 0);
  }

  private weightOf(lesson: number): number {
    const first = this.detours.has(lesson) ? 0 : WEIGHT.firstMove;
    return this.bench.layout.problem.length[lesson] + first + this.wearOf(lesson);
  }

  /** Takes the lightest of some changes, counting the faults that each leaves. */
  private choose<Change>(
    changes: Change[],
    weigh: (change: Change) => number,
    apply: (change: Change) => Detours,
  ): Change | undefined {
    const weighed = changes
      .map((change) => ({ change, weight: weigh(change) + WEIGHT.noise * this.random.fraction() }))
      .sort((a, b) => a.weight - b.weight);
    let best: { change: Change; weight: number; detours: Detours } | undefined;
    for (const { change, weight: least } of weighed.slice(0, MOST_LOOKS)) {
      if (best && least >= best.weight) break;
      const detours = apply(change);
      this.show(detours);
      let weight = least;
      for (const fault of this.bench.tally.faults()) weight += WEIGHT.fault + this.wearOf(fault);
      if (!best || weight < best.weight) best = { change, weight, detours };
    }
    if (best) this.detours = best.detours;
    else this.stepsLeft = 0;
    return best?.change;
  }

  private liftFor(fault: Entry): void {
    this.hit(fault);
    const suspects = this.bench.tally.suspects(fault);
    const others = suspects.filter((lesson) => lesson !== this.lastPlaced);
    const lifted = this.choose(
      others.length > 0 ? others : suspects,
      (lesson) => this.weightOf(lesson),
      (lesson) => new Map(this.detours).set(lesson, null),
    );
    if (lifted !== undefined) this.hit(lifted);
  }

  private place(lesson: number): void {
    const { layout, steps } = this.bench;
    const weigh = (step: Step): number =>
      step.evicted.reduce((total, other) => total + this.weightOf(other), 0) +
      (layout.isAtHome(step) ? WEIGHT.goingHome : 0);
    const step = this.choose(steps.anywhere(lesson), weigh, (step) => {
      const detours = new Map(this.detours).set(lesson, step);
      if (layout.isAtHome(step) && !this.liftedByOpening.includes(lesson)) detours.delete(lesson);
      for (const other of step.evicted) detours.set(other, null);
      return detours;
    });
    this.lastPlaced = lesson;
    if (step?.evicted.length) this.hit(lesson);
  }
}
