import { NO_ROOM, UNPLACED } from '../problem/problem';
import { COST_DUST } from './best';
import { LONGEST_CHAIN } from './moves';
import { sizeOf } from './starts';
import type { SearchState } from './state';

/** The shares of the kinds of move. The rest are moves and swaps. */
const VENUE_SHARE = 0.15;
const PUSH_SHARE = 0.05;
const CHAIN_SHARE = 0.3;

const KEEP_ROOMS_SHARE = 0.5;

/** Simulated annealing on the wishes. No move may break more of the musts. */
export class Annealing {
  /** The rings with a choice of start, and the lessons with a choice of venue. */
  private readonly movable: Int32Array;
  private readonly roomable: Int32Array;
  private readonly venueShare: number;
  private focus = 0;

  constructor(private readonly state: SearchState) {
    const { problem, starts, moves } = state;
    const lessons = Int32Array.from(problem.leader.keys());
    this.movable = lessons.filter(
      (lesson) => problem.leader[lesson] === lesson && sizeOf(starts, lesson) > 1,
    );
    this.roomable = lessons.filter(
      (lesson) => sizeOf(starts, lesson) > 0 && moves.hasOtherVenues(lesson),
    );
    this.venueShare =
      this.movable.length === 0 ? 1 : (VENUE_SHARE * this.roomable.length) / problem.lessonCount;
  }

  get canMove(): boolean {
    return this.movable.length + this.roomable.length > 0;
  }

  /** What a small step uphill costs in this school: the scale for temperatures. */
  smallRise(tries: number): number {
    const { costs } = this.state;
    const rises: number[] = [];
    costs.pressure = costs.evenPressure;
    for (let tried = 0; tried < tries; tried++) {
      if (this.propose() && costs.price() && Math.abs(costs.costChange) > COST_DUST)
        rises.push(Math.abs(costs.costChange));
      costs.reject();
    }
    return rises.sort((a, b) => a - b)[Math.floor(rises.length / 50)] ?? 1;
  }

  /** `focus` is the share of moves that start from a lesson of a missed wish. */
  run(moves: number, temperature: number, focus = 0): void {
    const { costs, best, breaches } = this.state;
    costs.pressure = costs.evenPressure;
    this.focus = focus > 0 && breaches.find() > 0 ? focus : 0;
    for (let move = 0; move < moves; move++) {
      if (this.propose() && costs.price(0) && this.accepts(temperature)) {
        costs.accept();
        if (costs.costChange < 0 || costs.brokenChange < 0) best.offer();
      } else {
        costs.reject();
      }
    }
  }

  private accepts(temperature: number): boolean {
    const { brokenChange, costChange } = this.state.costs;
    if (brokenChange !== 0) return brokenChange < 0;
    return (
      costChange <= COST_DUST || costChange < -temperature * Math.log(this.state.random.fraction())
    );
  }

  private propose(): boolean {
    const { moves, random, grid } = this.state;
    const draw = random.fraction();
    if (draw < this.venueShare) {
      const lesson = this.roomable[random.below(this.roomable.length)];
      const venue = moves.randomVenue(lesson);
      // Giving up a room meets no wish.
      return (
        venue !== NO_ROOM && grid.start[lesson] !== UNPLACED && moves.changeVenue(lesson, venue)
      );
    }
    const lesson =
      this.focus > 0 && random.fraction() < this.focus
        ? this.state.breaches.randomLesson()
        : this.movable[random.below(this.movable.length)];
    const slot = moves.randomStart(lesson);
    if (draw > 1 - PUSH_SHARE || grid.start[lesson] === UNPLACED)
      return moves.push(lesson, slot, 2);
    const keepRooms = this.roomable.length > 0 && random.fraction() < KEEP_ROOMS_SHARE;
    return moves.shift(
      lesson,
      slot,
      draw > 1 - PUSH_SHARE - CHAIN_SHARE ? LONGEST_CHAIN : 2,
      keepRooms,
    );
  }
}
