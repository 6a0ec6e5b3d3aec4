import { Grid } from '../problem/grid';
import { listAt, type Lists } from '../problem/lists';
import { NO_ROOM, UNPLACED, type Problem, type Solution } from '../problem/problem';
import type { Random } from '../random';
import { Holes } from '../refine/holes';
import { Insertion } from '../refine/insertion';
import { Rivals } from '../refine/rivals';
import { sizeOf } from '../refine/starts';
import { ROOM_SHARE, type Anchor } from './anchor';
import { Roster } from './roster';

// All weights are in units of the walk's temperature.

/** What a waiting ring weighs, and what it gains and keeps in each round. */
const WAITING = 6;
const URGENCY_GAIN = 2;
const URGENCY_KEPT = 0.995;
/** What a move weighs at first, how far a round changes that, and its bounds. */
const PULL = { first: 3, step: 0.2, least: 0.2, most: 8 };
const HOLE_GAIN = 0.2;
const ROUNDS_PER_FADE = 32;
const HOLE_KEPT = 0.9;
/** The share of steps that lift a ring which has moved, and of those that may only take it home. */
const LIFTING_SHARE = 0.3;
const HOMEWARD_SHARE = 0.5;
const DUST = 1e-6;

/**
 * An ejection search on a tether. Left alone, such a search wanders off, and moves hundreds of lessons
 * before its chain closes. Here every ring that is away from home is pulled back, just hard enough to keep
 * their number near a target, so the walk explores the short chains and undoes the ones that lead nowhere.
 */
export class Tether {
  readonly grid: Grid;
  /** Those that have a start. */
  readonly leaders: number[];
  readonly waiting: Roster;
  /** The placed rings that a step may lift. Any that a step leaves away from home joins them. */
  readonly loose: Roster;
  /** By leader, in moves. A waiting ring counts as moved. */
  readonly distance: Float64Array;
  /** The sum of the distances. */
  moved = 0;
  /** By leader: how many of the ring had a place. */
  private readonly housed: Int32Array;
  /** By leader: what evicting it costs. */
  private readonly weight: Float64Array;
  private readonly urgency: Float64Array;
  private pull = PULL.first;
  private readonly insertion: Insertion;
  private readonly rivals: Rivals;
  private readonly holes: Holes;
  private readonly rivalWeights: Float64Array;
  /** By place in the ring's list of starts: the least that it can score, and the part that is not eviction. */
  private readonly scores: Float64Array;
  private readonly biases: Float64Array;
  private scanWork = 0;
  private rounds = 0;

  constructor(
    private readonly problem: Problem,
    private readonly anchor: Anchor,
    private readonly starts: Lists,
    private readonly random: Random,
  ) {
    const { lessonCount, slots, leader } = problem;
    this.grid = new Grid(problem);
    this.leaders = [...leader.keys()].filter((it) => leader[it] === it && sizeOf(starts, it) > 0);
    this.waiting = new Roster(lessonCount);
    this.loose = new Roster(lessonCount);
    this.distance = new Float64Array(lessonCount);
    this.housed = new Int32Array(lessonCount);
    leader.forEach(
      (it, lesson) => (this.housed[it] += Number(anchor.home.start[lesson] !== UNPLACED)),
    );
    this.weight = new Float64Array(lessonCount).fill(WAITING);
    this.urgency = new Float64Array(lessonCount);
    this.insertion = new Insertion(this.grid, this.weight, random);
    this.rivals = new Rivals(problem);
    this.holes = new Holes(this.grid, random);
    this.rivalWeights = new Float64Array(slots);
    this.scores = new Float64Array(slots);
    this.biases = new Float64Array(slots);
  }

  /** The effort so far, in units that each take roughly as long as an annealing move. */
  get work(): number {
    return Math.floor((this.insertion.work + this.scanWork) / 4);
  }

  /** No timetable moves fewer: each ring is at least as far as its nearest start. */
  leastMoved(): number {
    const nearest = (leader: number): number =>
      listAt(this.starts, leader).reduce(
        (least, slot) => Math.min(least, this.distanceTo(leader, slot)),
        Infinity,
      );
    return this.leaders.reduce((total, leader) => total + nearest(leader), 0);
  }

  /** Starts from as much of a timetable as keeps the musts within reach. */
  begin(from: Solution): void {
    const { grid } = this;
    for (const leader of this.leaders) grid.removeRing(leader);
    grid.commit();
    // Those that can keep their rooms go first, so that no other takes one.
    const keepsRoom = (it: number): boolean =>
      from.start[it] !== UNPLACED &&
      grid.isVenueOpen(it, from.start[it], from.venue[it]) &&
      from.venue[it] !== NO_ROOM;
    for (const leader of this.leaders.toSorted(
      (a, b) => Number(keepsRoom(b)) - Number(keepsRoom(a)),
    )) {
      const slot = from.start[leader];
      const fits =
        slot !== UNPLACED &&
        grid.mayStart(leader, slot) &&
        this.insertion.attempt(leader, slot, DUST, from.venue) === 0;
      if (!fits) grid.rollback();
      grid.commit();
      this.review(leader);
    }
  }

  /** Goes back to a timetable that it has had. */
  restore(solution: Solution): void {
    this.grid.load(solution);
    this.scanWork += this.leaders.length;
    this.commit();
  }

  lift(leader: number): void {
    this.grid.removeRing(leader);
    this.commit();
  }

  /** Takes a ring to its old start, if it can. With `evicts`, rings that are themselves away make room. */
  sendHome(leader: number, evicts: boolean): boolean {
    const { grid, anchor } = this;
    const slot = anchor.home.start[leader];
    if (slot === UNPLACED || slot === grid.start[leader] || !grid.mayStart(leader, slot))
      return false;
    grid.removeRing(leader);
    let isHome =
      this.insertion.attempt(leader, slot, evicts ? Infinity : DUST, anchor.home.venue) < Infinity;
    for (let at = 0; isHome && at < grid.changedCount; at++) {
      const other = this.problem.leader[grid.changed[at]];
      isHome = other === leader || this.distance[other] > 0;
    }
    if (isHome) this.commit();
    else grid.rollback();
    return isHome;
  }

  /** Places a waiting ring, or moves a loose one, at a start drawn by its Boltzmann weight. */
  step(): void {
    const { grid, waiting, loose, random, pull } = this;
    const lifts = loose.count > 0 && (waiting.count === 0 || random.fraction() < LIFTING_SHARE);
    this.scanWork++;
    if (!lifts && waiting.count === 0) return;
    const leader = (lifts ? loose : waiting).draw(random);
    const staying = lifts ? -this.rewardOf(leader) : WAITING + this.urgency[leader];
    const ceiling = staying + pull * this.distance[leader] - this.noise();
    grid.removeRing(leader);
    this.scoreStarts(leader, lifts && random.fraction() < HOMEWARD_SHARE);
    if (this.insertAtBest(leader, ceiling)) this.commit();
    else grid.rollback();
  }

  /** Ends a round of steps: the pull follows the target, and those still waiting grow heavier. */
  steer(target: number): void {
    const { waiting, urgency, holes } = this;
    const pull = this.pull + (this.moved > target ? PULL.step : -PULL.step);
    this.pull = Math.min(PULL.most, Math.max(PULL.least, pull));
    for (let at = 0; at < waiting.count; at++) {
      urgency[waiting.items[at]] += URGENCY_GAIN;
      holes.raise(waiting.items[at], HOLE_GAIN);
    }
    if (++this.rounds % ROUNDS_PER_FADE === 0)
      for (let at = 0; at < holes.reward.length; at++) holes.reward[at] *= HOLE_KEPT;
    for (const leader of this.leaders) {
      urgency[leader] *= URGENCY_KEPT;
      this.weigh(leader);
    }
    this.scanWork += this.leaders.length >> 3;
  }

  /** Gumbel's: the lowest of some scores, each less this, is a draw by Boltzmann weight. */
  private noise(): number {
    return -Math.log(-Math.log(this.random.fraction() + Number.MIN_VALUE));
  }

  private rewardOf(leader: number, slot = this.grid.start[leader]): number {
    return slot === UNPLACED ? 0 : this.holes.reward[leader * this.problem.slots + slot];
  }

  private distanceTo(leader: number, slot: number): number {
    const { nextTied, slots } = this.problem;
    let distance = 0;
    let lesson = leader;
    do distance += this.anchor.distance[lesson * slots + slot];
    while ((lesson = nextTied[lesson]) !== leader);
    return distance;
  }

  private scoreStarts(leader: number, onlyHome: boolean): void {
    const { scores, biases, rivalWeights, starts } = this;
    const rivalCount = this.rivals.weigh(leader, this.grid.start, this.weight, rivalWeights);
    const count = sizeOf(starts, leader);
    for (let at = 0; at < count; at++) {
      const slot = starts.items[starts.offsets[leader] + at];
      const distance = this.distanceTo(leader, slot);
      biases[at] =
        onlyHome && distance >= this.housed[leader]
          ? Infinity
          : this.pull * distance - this.rewardOf(leader, slot) - this.noise();
      scores[at] = rivalWeights[slot] + biases[at];
    }
    this.scanWork += 4 + (count >> 1) + (rivalCount >> 3);
  }

  /** Tries the starts from the most promising, until one's true score is the lowest of all. */
  private insertAtBest(leader: number, ceiling: number): boolean {
    const { grid, scores, biases, starts } = this;
    const count = sizeOf(starts, leader);
    for (;;) {
      let next = 0;
      for (let at = 1; at < count; at++) if (scores[at] < scores[next]) next = at;
      const expected = scores[next];
      if (expected >= ceiling) return false;
      scores[next] = Infinity;
      let runnerUp = ceiling;
      for (let at = 0; at < count; at++) runnerUp = Math.min(runnerUp, scores[at]);
      const slot = starts.items[starts.offsets[leader] + next];
      const score =
        biases[next] +
        this.insertion.attempt(leader, slot, ceiling - biases[next], this.anchor.home.venue);
      if (score < ceiling && score <= Math.max(runnerUp, expected) + DUST) return true;
      if (score < ceiling) scores[next] = score;
      grid.rollback();
      grid.removeRing(leader);
    }
  }

  private commit(): void {
    const { grid } = this;
    for (let at = 0; at < grid.changedCount; at++) {
      const lesson = grid.changed[at];
      if (this.problem.leader[lesson] === lesson) this.review(lesson);
    }
    grid.commit();
  }

  private review(leader: number): void {
    const { grid } = this;
    const { home } = this.anchor;
    const slot = grid.start[leader];
    let distance = slot === UNPLACED ? this.housed[leader] : this.distanceTo(leader, slot);
    let lesson = leader;
    do {
      const isInPlace =
        slot !== UNPLACED && this.anchor.distance[lesson * this.problem.slots + slot] < ROOM_SHARE;
      if (isInPlace && home.start[lesson] !== UNPLACED && grid.venue[lesson] !== home.venue[lesson])
        distance += ROOM_SHARE;
    } while ((lesson = this.problem.nextTied[lesson]) !== leader);
    this.moved += distance - this.distance[leader];
    this.distance[leader] = distance;
    this.waiting.set(leader, slot === UNPLACED);
    this.loose.set(leader, slot !== UNPLACED && (distance > 0 || this.housed[leader] === 0));
    this.weigh(leader);
  }

  private weigh(leader: number): void {
    const atStake = this.pull * (this.housed[leader] - this.distance[leader]);
    this.weight[leader] = WAITING + this.urgency[leader] + this.rewardOf(leader) + atStake;
  }
}
