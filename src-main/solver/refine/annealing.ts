import type { Grid } from '../problem/grid';
import type { Lists } from '../problem/lists';
import { UNPLACED } from '../problem/problem';
import type { Random } from '../random';
import type { Best } from './best';
import type { Costs } from './costs';
import { Moves } from './moves';
import { sizeOf } from './starts';
import { T } from './tune';

const ROOM = T('ROOM', 0.15),
  PUSH = T('PUSH', 0.05),
  LONG = T('LONG', 0.3),
  CHAIN = T('CHAIN', 16),
  KEEPR = T('KEEPR', 0.5);

/** Simulated annealing on the wishes. No move may break more of the musts. */
export class Annealing {
  private readonly moves: Moves;
  /** The lessons with a choice of start, and those with a choice of venue. */
  private readonly movable: Int32Array;
  private readonly roomable: Int32Array;
  private readonly roomShare: number;

  constructor(
    private readonly grid: Grid,
    private readonly costs: Costs,
    starts: Lists,
    private readonly random: Random,
  ) {
    const { leader, profile, profileVenues, lessonCount } = grid.problem;
    this.moves = new Moves(grid, starts, random);
    const lessons = Int32Array.from(leader.keys());
    this.movable = lessons.filter(
      (lesson) => leader[lesson] === lesson && sizeOf(starts, lesson) > 1,
    );
    this.roomable = lessons.filter(
      (lesson) => sizeOf(starts, lesson) > 0 && sizeOf(profileVenues, profile[lesson]) > 1,
    );
    this.roomShare = this.movable.length === 0 ? 1 : (ROOM * this.roomable.length) / lessonCount;
  }

  get canMove(): boolean {
    return this.movable.length + this.roomable.length > 0;
  }

  /** The rises in cost of some moves that break no must, in order. */
  sampleRises(tries: number): number[] {
    const rises: number[] = [];
    for (let tried = 0; tried < tries; tried++) {
      const { costs } = this;
      if (this.propose() && costs.price(0) && costs.costChange > 1e-9) rises.push(costs.costChange);
      costs.reject();
    }
    return rises.sort((a, b) => a - b);
  }

  run(moves: number, temperature: number, best: Best): void {
    const { costs, random } = this;
    for (let move = 0; move < moves; move++) {
      if (!this.propose() || !costs.price(0)) {
        costs.reject();
      } else if (
        costs.brokenChange < 0 ||
        (costs.brokenChange === 0 &&
          (costs.costChange <= 0 || costs.costChange < -temperature * Math.log(random.fraction())))
      ) {
        costs.accept();
        if (costs.costChange < 0 || costs.brokenChange < 0) best.offer();
      } else {
        costs.reject();
      }
    }
  }

  private propose(): boolean {
    const { moves, random, grid } = this;
    const draw = random.fraction();
    if (draw < this.roomShare) {
      const lesson = this.roomable[random.below(this.roomable.length)];
      return (
        grid.start[lesson] !== UNPLACED && moves.changeVenue(lesson, moves.randomVenue(lesson))
      );
    }
    const lesson = this.movable[random.below(this.movable.length)];
    const slot = moves.randomStart(lesson);
    if (draw > 1 - PUSH || grid.start[lesson] === UNPLACED) return moves.push(lesson, slot, 2);
    return moves.shift(
      lesson,
      slot,
      random.fraction() < LONG ? CHAIN : 2,
      this.roomable.length > 0 && random.fraction() < KEEPR,
    );
  }
}
