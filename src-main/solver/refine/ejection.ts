import type { Grid } from '../problem/grid';
import { holders, listAt, packLists, type Lists } from '../problem/lists';
import { NOBODY, UNPLACED, type Problem, type Solution } from '../problem/problem';
import type { Random } from '../random';
import { Insertion } from './insertion';
import { sizeOf } from './starts';
import { T } from './tune';

const PICK = T('PICK', 0),
  NOISE = T('NOISE', 0.001),
  TENURE = T('TENURE', 0),
  GROW = T('GROW', 0),
  SLOTW = T('SLOTW', 0),
  DECAY = T('DECAY', 0),
  KEEP = T('KEEP', 0.5),
  INC = T('INC', 1);

/** By lesson, pairs of another lesson and the days that a must keeps between the two. */
function listSpreadPartners({ criteria, lessonCount }: Problem): Lists {
  const spreads = criteria.filter(({ name, must }) => name === 'spread' && must);
  return packLists(
    holders(
      spreads.map(({ lessons }) => lessons),
      lessonCount,
    ).map((own, lesson) =>
      own.flatMap((at) =>
        [...spreads[at].lessons].flatMap((other) =>
          other === lesson ? [] : [other, spreads[at].limit],
        ),
      ),
    ),
  );
}

export class EjectionSearch {
  steps = 0;
  private readonly problem: Problem;
  private readonly weight: Float64Array;
  private readonly insertion: Insertion;
  private readonly partners: Lists;
  private readonly waiting: Int32Array;
  waitingCount = 0;
  private readonly estimates: Float64Array;
  private readonly extras: Float64Array;
  private readonly countedIn: Int32Array;
  private estimate = 0;
  private readonly leftAt: Int32Array;
  private readonly visits: Float32Array;
  private readonly bestVenues: Int32Array;
  private scans = 0;

  constructor(
    private readonly grid: Grid,
    private readonly starts: Lists,
    private readonly random: Random,
  ) {
    const { problem } = grid;
    this.problem = problem;
    this.weight = new Float64Array(problem.lessonCount).fill(1);
    this.insertion = new Insertion(grid, this.weight, random);
    this.partners = listSpreadPartners(problem);
    this.waiting = new Int32Array(problem.lessonCount);
    this.estimates = new Float64Array(problem.slots);
    this.extras = new Float64Array(problem.slots);
    this.countedIn = new Int32Array(problem.lessonCount);
    this.leftAt = new Int32Array(starts.items.length).fill(-1e9);
    this.visits = new Float32Array(starts.items.length);
    this.bestVenues = new Int32Array(problem.lessonCount);
  }

  get work(): number {
    return this.insertion.work + this.scans;
  }

  /** Starts from as much of a timetable as keeps the musts within reach. */
  begin(seed: Solution | null): void {
    const { grid, problem, starts } = this;
    const leaders = [...problem.leader.keys()].filter(
      (lesson) => problem.leader[lesson] === lesson && sizeOf(starts, lesson) > 0,
    );
    const hardness = new Float64Array(problem.lessonCount);
    problem.leader.forEach((leader, lesson) => {
      for (const track of listAt(problem.clashTracks, lesson))
        hardness[leader] +=
          (problem.length[lesson] * (1 + problem.load[track])) / sizeOf(starts, lesson);
    });
    for (const leader of leaders) grid.removeRing(leader);
    grid.commit();
    this.waitingCount = 0;
    for (const leader of this.random.shuffle(leaders).sort((a, b) => hardness[b] - hardness[a])) {
      const slot = seed ? seed.start[leader] : UNPLACED;
      if (
        slot !== UNPLACED &&
        grid.mayStart(leader, slot) &&
        this.insertion.attempt(leader, slot, 0.5, seed?.venue) === 0
      ) {
        grid.commit();
      } else {
        grid.rollback();
        this.waiting[this.waitingCount++] = leader;
      }
    }
    this.waiting.subarray(0, this.waitingCount).reverse();
  }

  step(): void {
    const { grid, problem, waiting, random, estimates, extras, weight } = this;
    this.steps++;
    if (DECAY > 0 && this.steps % DECAY === 0) {
      for (let l = 0; l < weight.length; l++) weight[l] = 1 + (weight[l] - 1) * KEEP;
      if (SLOTW) for (let l = 0; l < this.visits.length; l++) this.visits[l] *= KEEP;
    }
    let pick = this.waitingCount - 1;
    if (PICK === 1) pick = random.below(this.waitingCount);
    if (PICK === 2)
      for (let at = pick - 1; at >= 0 && at > this.waitingCount - 50; at--)
        if (weight[waiting[at]] > weight[waiting[pick]]) pick = at;
    if (PICK === 3) pick = Math.max(0, pick - random.below(8));
    const leader = waiting[pick];
    waiting[pick] = waiting[--this.waitingCount];

    const first = this.starts.offsets[leader];
    const count = sizeOf(this.starts, leader);
    for (let at = 0; at < count; at++) {
      const e = this.estimateAt(leader, this.starts.items[first + at]);
      extras[at] =
        random.fraction() * (NOISE * e + 0.001) +
        (this.steps - this.leftAt[first + at] < TENURE ? 1e6 : 0) +
        (e > 0 ? SLOTW * this.visits[first + at] : 0);
      estimates[at] = e + extras[at];
    }
    this.scans += count >> 1;
    let best = NOBODY;
    let bestWeight = Infinity;
    let applied = false;
    for (;;) {
      let next = 0;
      for (let at = 1; at < count; at++) if (estimates[at] < estimates[next]) next = at;
      if (estimates[next] >= bestWeight) break;
      estimates[next] = Infinity;
      grid.rollback();
      const evicted =
        this.insertion.attempt(leader, this.starts.items[first + next], bestWeight - extras[next]) +
        extras[next];
      applied = evicted < bestWeight;
      if (!applied) continue;
      best = next;
      bestWeight = evicted;
      for (let at = 0; at < grid.changedCount; at++)
        this.bestVenues[grid.changed[at]] = grid.venue[grid.changed[at]];
    }
    if (!applied) {
      grid.rollback();
      if (
        best === NOBODY ||
        this.insertion.attempt(
          leader,
          this.starts.items[first + best],
          Infinity,
          this.bestVenues,
        ) === Infinity
      ) {
        grid.rollback();
        waiting.copyWithin(1, 0, this.waitingCount++);
        waiting[0] = leader;
        this.fails++;
        return;
      }
    }
    let evictions = 0;
    for (let at = 0; at < grid.changedCount; at++) {
      const lesson = grid.changed[at];
      if (grid.start[lesson] !== UNPLACED || problem.leader[lesson] !== lesson) continue;
      waiting[this.waitingCount++] = lesson;
      if (TENURE)
        this.leftAt[this.starts.items.indexOf(grid.oldStart[lesson], this.starts.offsets[lesson])] =
          this.steps + random.below(TENURE);
      evictions++;
    }
    if (evictions > 0) {
      weight[leader] += INC + GROW * weight[leader];
      this.visits[first + best]++;
    }
    grid.commit();
  }
  fails = 0;

  /** The weight that clashes and the spread over days are sure to evict. */
  private estimateAt(leader: number, slot: number): number {
    const { grid, countedIn, weight, partners } = this;
    const { owner, start, dayShift } = grid;
    const { clashTracks, slots, length, nextTied, leader: leaderOf } = this.problem;
    if (++this.estimate === 0x3fffffff) countedIn.fill((this.estimate = 1) - 1);
    const stamp = this.estimate;
    let total = 0;
    let lesson = leader;
    do {
      for (
        let at = clashTracks.offsets[lesson], end = clashTracks.offsets[lesson + 1];
        at < end;
        at++
      ) {
        for (
          let cell = clashTracks.items[at] * slots + slot, last = cell + length[lesson];
          cell < last;
          cell++
        ) {
          if (owner[cell] === NOBODY) continue;
          const other = leaderOf[owner[cell]];
          if (countedIn[other] === stamp) continue;
          countedIn[other] = stamp;
          total += weight[other];
        }
      }
      for (
        let at = partners.offsets[lesson], end = partners.offsets[lesson + 1];
        at < end;
        at += 2
      ) {
        const other = leaderOf[partners.items[at]];
        if (start[other] === UNPLACED || countedIn[other] === stamp) continue;
        if (Math.abs((start[other] >> dayShift) - (slot >> dayShift)) >= partners.items[at + 1])
          continue;
        countedIn[other] = stamp;
        total += weight[other];
      }
    } while ((lesson = nextTied[lesson]) !== leader);
    return total;
  }
}
