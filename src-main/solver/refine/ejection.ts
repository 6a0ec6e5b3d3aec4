import type { Grid } from '../problem/grid';
import { listAt, type Lists } from '../problem/lists';
import { NOBODY, UNPLACED, type Problem, type Solution } from '../problem/problem';
import type { Random } from '../random';
import { Holes } from './holes';
import { Insertion } from './insertion';
import { Rivals } from './rivals';
import { sizeOf } from './starts';
import type { Wishes } from './wishes';

/** How many steps are taken between two looks at the clock. */
export const STEPS_PER_CHECK = 32;
/** The noise on each start's score, as a share of the lesson's own weight. Without it the search cycles. */
const NOISE = 1;
/** What a hole's reward gains, where a lesson's weight gains 1 for each period. */
const HOLE_GAIN = 0.2;
/** Weights fade by this factor after `STEPS_PER_FADE` steps for each lesson of the school. */
const FADE = 0.9;
const STEPS_PER_FADE = 50;
/** While some rings are being shuffled about, an untried one joins them every so many steps. */
const ADMIT_EVERY = 10;
/** One step in so many takes any start, whatever it evicts: the only way that a large set changes its mind. */
const LEAP_EVERY = 300;

/**
 * Guided ejection search. It takes an unplaced ring, puts it where those that it evicts weigh least,
 * and makes it heavier if it had to evict. So hard lessons come to keep their places, and easy ones move.
 * Given `wishes`, a start also weighs what they say that it strains.
 */
export class EjectionSearch {
  /** How many rings are unplaced, apart from those that have no start at all. */
  waitingCount = 0;
  private steps = 0;
  private readonly problem: Problem;
  /** The leaders that have a start, hardest first. */
  private readonly leaders: number[];
  private readonly waiting: Int32Array;
  /** By leader: it grows each time that the ring has to evict. */
  readonly ownWeight: Float64Array;
  /** By leader, while placed: its own weight and the reward for where it is. */
  private readonly weight: Float64Array;
  private readonly insertion: Insertion;
  private readonly rivals: Rivals;
  private readonly holes: Holes;
  private readonly rivalWeights: Float64Array;
  /** By place in the ring's list of starts: the least that it can score, and the part that is not eviction. */
  private readonly leastScores: Float64Array;
  private readonly biases: Float64Array;
  private readonly bestVenues: Int32Array;
  private scanWork = 0;
  /** The first so many of `waiting` have not had a turn yet; the last of them is the hardest. */
  private untried = 0;

  constructor(
    private readonly grid: Grid,
    private readonly starts: Lists,
    private readonly random: Random,
    private readonly wishes: Wishes | null = null,
  ) {
    const { problem } = grid;
    const { lessonCount, slots } = problem;
    this.problem = problem;
    this.leaders = this.listLeaders();
    this.waiting = new Int32Array(lessonCount);
    this.ownWeight = new Float64Array(lessonCount).fill(1);
    this.weight = new Float64Array(lessonCount).fill(1);
    this.insertion = new Insertion(grid, this.weight, random);
    this.rivals = new Rivals(problem);
    this.holes = new Holes(grid, random);
    this.rivalWeights = new Float64Array(slots);
    this.leastScores = new Float64Array(slots);
    this.biases = new Float64Array(slots);
    this.bestVenues = new Int32Array(lessonCount);
  }

  /** The effort so far, in units that each take roughly as long as an annealing move. */
  get work(): number {
    return Math.floor((this.insertion.work + this.scanWork + (this.wishes?.work ?? 0)) / 4);
  }

  restart(): void {
    this.ownWeight.fill(1);
    this.holes.reward.fill(0);
    this.begin(null);
  }

  /** Starts from as much of a timetable as keeps the musts within reach, or from nothing. */
  begin(from: Solution | null): void {
    const { grid } = this;
    for (const leader of this.leaders) grid.removeRing(leader);
    this.commit();
    this.waitingCount = 0;
    for (const leader of this.leaders) {
      const slot = from ? from.start[leader] : UNPLACED;
      if (
        slot !== UNPLACED &&
        grid.mayStart(leader, slot) &&
        this.insertion.attempt(leader, slot, 0.5, from?.venue) === 0
      ) {
        this.hold(leader);
      } else {
        grid.rollback();
        this.waiting[this.waitingCount++] = leader;
      }
    }
    this.waiting.subarray(0, this.waitingCount).reverse();
    this.untried = this.waitingCount;
  }

  /** There must be a ring waiting. */
  step(): void {
    const { grid, problem, waiting, random } = this;
    if (++this.steps % (STEPS_PER_FADE * problem.lessonCount) === 0) this.fade();
    if (this.untried === this.waitingCount || (this.untried > 0 && this.steps % ADMIT_EVERY === 0))
      this.untried--;
    const pick = this.untried + random.below(this.waitingCount - this.untried);
    const leader = waiting[pick];
    const inserted =
      this.steps % LEAP_EVERY === 0 ? this.insertAnywhere(leader) : this.insertAtBest(leader);
    if (!inserted) return grid.rollback();
    waiting[pick] = waiting[--this.waitingCount];
    const others = this.waitingCount;
    for (let at = 0; at < grid.changedCount; at++) {
      const lesson = grid.changed[at];
      if (grid.start[lesson] === UNPLACED && problem.leader[lesson] === lesson)
        waiting[this.waitingCount++] = lesson;
    }
    if (this.waitingCount > others) {
      this.ownWeight[leader] += problem.length[leader];
      this.holes.raise(leader, HOLE_GAIN);
    }
    this.hold(leader);
  }

  /** Sends a placed lesson's ring back to wait. */
  evict(lesson: number): void {
    this.grid.removeRing(lesson);
    this.commit();
    this.waiting[this.waitingCount++] = this.problem.leader[lesson];
  }

  private commit(): void {
    if (this.wishes) this.wishes.commit();
    else this.grid.commit();
  }

  private hold(leader: number): void {
    this.weight[leader] =
      this.ownWeight[leader] +
      this.holes.reward[leader * this.problem.slots + this.grid.start[leader]];
    this.commit();
  }

  private insertAnywhere(leader: number): boolean {
    const slot =
      this.starts.items[
        this.starts.offsets[leader] + this.random.below(sizeOf(this.starts, leader))
      ];
    return this.insertion.attempt(leader, slot, Infinity) < Infinity;
  }

  /** Tries the starts from the most promising, until none that is left can beat the best. */
  private insertAtBest(leader: number): boolean {
    const { grid, leastScores, biases, insertion } = this;
    const count = this.scoreStarts(leader);
    const first = this.starts.offsets[leader];
    let best = NOBODY;
    let bestScore = Infinity;
    let isOnGrid = false;
    for (;;) {
      let next = 0;
      for (let at = 1; at < count; at++) if (leastScores[at] < leastScores[next]) next = at;
      if (leastScores[next] >= bestScore - 1e-6) break;
      leastScores[next] = Infinity;
      grid.rollback();
      let score =
        insertion.attempt(leader, this.starts.items[first + next], bestScore - biases[next]) +
        biases[next];
      if (this.wishes && score < bestScore) score += this.wishes.strain();
      isOnGrid = score < bestScore;
      if (!isOnGrid) continue;
      best = this.starts.items[first + next];
      bestScore = score;
      for (let at = 0; at < grid.changedCount; at++)
        this.bestVenues[grid.changed[at]] = grid.venue[grid.changed[at]];
    }
    if (isOnGrid || best === NOBODY) return isOnGrid;
    grid.rollback();
    return insertion.attempt(leader, best, Infinity, this.bestVenues) < Infinity;
  }

  private scoreStarts(leader: number): number {
    const { rivalWeights, leastScores, biases, random } = this;
    const { reward } = this.holes;
    const rivalCount = this.rivals.weigh(leader, this.grid.start, this.weight, rivalWeights);
    this.wishes?.foresee(leader, rivalWeights);
    const count = sizeOf(this.starts, leader);
    const noise = NOISE * this.ownWeight[leader];
    const row = leader * this.problem.slots;
    for (let at = 0; at < count; at++) {
      const slot = this.starts.items[this.starts.offsets[leader] + at];
      biases[at] = random.fraction() * noise - reward[row + slot];
      leastScores[at] = rivalWeights[slot] + biases[at];
    }
    this.scanWork += 4 + (count >> 2) + (rivalCount >> 3);
    return count;
  }

  private fade(): void {
    const { ownWeight, weight } = this;
    const { reward } = this.holes;
    for (let at = 0; at < reward.length; at++) reward[at] *= FADE;
    for (let lesson = 0; lesson < weight.length; lesson++) {
      ownWeight[lesson] = 1 + (ownWeight[lesson] - 1) * FADE;
      weight[lesson] = 1 + (weight[lesson] - 1) * FADE;
    }
  }

  private listLeaders(): number[] {
    const { problem, starts } = this;
    const hardness = new Float64Array(problem.lessonCount);
    problem.leader.forEach((leader, lesson) => {
      for (const track of listAt(problem.clashTracks, lesson))
        hardness[leader] +=
          (problem.length[lesson] * (1 + problem.load[track])) / sizeOf(starts, lesson);
    });
    const leaders = [...problem.leader.keys()].filter(
      (lesson) => problem.leader[lesson] === lesson && sizeOf(starts, lesson) > 0,
    );
    return leaders.sort((a, b) => hardness[b] - hardness[a]);
  }
}
