import { onlyGrows } from '../problem/measures';
import { FIRM_FACTOR, type Solution } from '../problem/problem';
import { Annealing } from './annealing';
import type { Scored } from './best';
import type { Clock, Pace } from './clock';
import { Pressing } from './pressing';
import type { SearchState } from './state';
import { Tightening } from './tightening';
import { TYPICAL_BESIDE_FIRM } from './wishes';

export const SEARCH_NAMES = ['tighten', 'press', 'anneal'] as const;
export type SearchName = (typeof SEARCH_NAMES)[number];

const MOVES_PER_CHECK = 1000;
/** The quick descent ends after this many moves a lesson, or a few checks with no gain. */
const TIDYING_MOVES_PER_LESSON = 60;
const IDLE_TIDYING_CHECKS = 3;
/** The shares of moves that start from a lesson of a missed wish. */
const TIDYING_FOCUS = 0.8;
const COOLING_FOCUS = 0.15;
/** How long firm wishes are worked on with no gain: moves for each lesson. */
const FIRM_PATIENCE_PER_LESSON = 200;
/** The patience grows by itself again for each so many firm wishes still missed, up to a limit. */
const MISSES_PER_PATIENCE = 10;
const MOST_PATIENCES = 4;
/** Temperatures, as multiples of a small rise in cost. */
const COLDEST = 0.12;
const HOTTEST = 1;
/** What the descent leaves for each lesson shows how deep the school's valleys are, so adds heat. */
const HEAT_PER_COST_LEFT = 3;
const UNDER_WAY = 0.3;
/** How far into a cooling a migrant may take the timetable's place. */
const MIGRATIONS = [0.6, 0.75, 0.9];

/** The searches that make a timetable better. Each works on the state's, and leaves the result in its best. */
export class Searches {
  private readonly annealing: Annealing;
  private pressing: Pressing | undefined;
  private tightening: Tightening | undefined;
  private coldest = 0;
  private hottest = 0;

  constructor(
    private readonly state: SearchState,
    private readonly clock: Clock,
    private readonly pace: Pace,
  ) {
    this.annealing = new Annealing(state);
  }

  get canMove(): boolean {
    return this.annealing.canMove;
  }

  get canGoOn(): boolean {
    return this.pace(0);
  }

  /** A quick descent, which also finds the school's temperatures. It must come first. */
  tidy(): void {
    const { annealing, state } = this;
    if (!annealing.canMove) return;
    const { lessonCount } = state.problem;
    const rise = annealing.smallRise(2 * MOVES_PER_CHECK);
    let left = TIDYING_MOVES_PER_LESSON * lessonCount;
    for (let idle = 0; left > 0 && idle < IDLE_TIDYING_CHECKS; left -= MOVES_PER_CHECK) {
      const before = state.best.cost;
      annealing.run(MOVES_PER_CHECK, COLDEST * rise, TIDYING_FOCUS);
      idle = state.best.cost < before ? 0 : idle + 1;
      if (!this.pace(MOVES_PER_CHECK)) break;
    }
    this.coldest = COLDEST * rise;
    this.hottest = HOTTEST * rise + (HEAT_PER_COST_LEFT * state.best.cost) / lessonCount;
    state.adopt(state.best);
  }

  /** Tightens until no wish as heavy as a firm one is missed, or that stops paying. */
  keepFirmWishes(): void {
    const { state } = this;
    const countMisses = (): number =>
      this.missedWishes().filter(({ step }) => step > FIRM_FACTOR / 2).length;
    let misses = countMisses();
    if (misses === 0) return;
    const tightening = new Tightening(state, TYPICAL_BESIDE_FIRM);
    // A school that was slow to make valid is as slow to make valid again.
    const patience = Math.max(
      FIRM_PATIENCE_PER_LESSON * state.problem.lessonCount,
      this.clock.moves,
    );
    let [cost, idle] = [state.best.cost, 0];
    tightening.run((moves) => {
      idle += moves;
      if (state.best.cost < cost - FIRM_FACTOR / 2)
        [cost, idle, misses] = [state.best.cost, 0, countMisses()];
      const patiences = Math.min(MOST_PATIENCES, Math.ceil(misses / MISSES_PER_PATIENCE));
      return this.pace(moves) && idle < patiences * patience;
    });
  }

  /** The share of the state's avoidable cost that only a whole week shows, as gaps do. */
  wholeWeekShare(): number {
    const { firstCriterion, problem } = this.state.costs;
    let [wholeWeek, all] = [0, 0];
    for (const { item, cost } of this.missedWishes()) {
      all += cost;
      if (item < firstCriterion && !onlyGrows(problem.terms.measure[item])) wholeWeek += cost;
    }
    return all > 0 ? wholeWeek / all : 0;
  }

  /** `migrant` may offer a better timetable late in a cooling. */
  run(name: SearchName, ticks: number, migrant: () => Scored | null = () => null): void {
    const pace = this.paceFor(ticks);
    if (name === 'tighten') this.tightener().run(pace);
    else if (name === 'press')
      (this.pressing ??= new Pressing(this.state, this.typicalWeight())).run(pace);
    else this.cool(Math.min(ticks, this.clock.left), migrant);
  }

  repair(child: Solution, ticks: number): boolean {
    return this.tightener().repair(child, this.paceFor(ticks));
  }

  private paceFor(ticks: number): Pace {
    const end = this.clock.now + ticks;
    return (moves) => this.pace(moves) && this.clock.now < end;
  }

  private tightener(): Tightening {
    return (this.tightening ??= new Tightening(this.state, this.typicalWeight()));
  }

  private cool(ticks: number, migrant: () => Scored | null): void {
    const { state, clock, hottest, coldest } = this;
    const [from, pace, migrations] = [clock.now, this.paceFor(ticks), [...MIGRATIONS]];
    let isUnderWay = false;
    do {
      const cooled = ticks > 0 ? (clock.now - from) / ticks : 1;
      if (!isUnderWay && cooled >= UNDER_WAY) {
        // From here on the best is this cooling's own, so that even a poorer one adds variety.
        isUnderWay = true;
        state.best.forget();
        state.best.offer();
      }
      if (cooled >= migrations[0]) {
        migrations.shift();
        const better = migrant();
        if (better) state.adopt(better);
      }
      this.annealing.run(MOVES_PER_CHECK, hottest * (coldest / hottest) ** cooled, COOLING_FOCUS);
    } while (pace(MOVES_PER_CHECK));
  }

  /** `step` is what missing the wish once costs. */
  private missedWishes(): { item: number; cost: number; step: number }[] {
    const { breaches, costs } = this.state;
    return Array.from(breaches.found.subarray(0, breaches.find()), (item) => {
      const cost = costs.weightOf(item) * breaches.excessOf(item);
      return { item, cost, step: item >= costs.firstPlace ? cost : costs.weightOf(item) };
    }).filter(({ cost }) => cost > 0);
  }

  private typicalWeight(): number {
    const steps = this.missedWishes().map(({ step }) => step);
    return steps.sort((a, b) => a - b)[steps.length >> 1] ?? 1;
  }
}
