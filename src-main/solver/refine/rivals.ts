import { loadCriteria, type Criteria } from '../criteria/catalogue';
import { holders, listAt } from '../problem/lists';
import { UNPLACED, type Problem } from '../problem/problem';

const enum Column {
  Leader,
  /** How many periods before the rival's start, and after it, a start of ours would overlap it. */
  Before,
  After,
  /** The days that a must keeps between the two, or 0. */
  Days,
  Count,
}

/** For each ring, the rings that it can never overlap or come too few days from. */
export class Rivals {
  /** By leader, built on first use: rows of `Column`. */
  private readonly rows: (Int32Array | undefined)[];
  private readonly trackLessons: number[][];
  private readonly spreads: Criteria;
  private readonly dayWeights: Float64Array;
  /** By leader: its row in the list being built, or -1. */
  private readonly rowOf: Int32Array;

  constructor(private readonly problem: Problem) {
    const { lessonCount, trackCount, clashTracks } = problem;
    this.rows = Array.from({ length: lessonCount }, () => undefined);
    this.trackLessons = holders(
      this.rows.map((_, lesson) => listAt(clashTracks, lesson)),
      trackCount,
    );
    this.spreads = loadCriteria(problem, ({ name, must }) => name === 'spread' && must);
    this.dayWeights = new Float64Array(problem.days);
    this.rowOf = new Int32Array(lessonCount).fill(-1);
  }

  /** Writes, by slot, the weight of the rivals that starting there would evict. Returns how many rivals it has. */
  weigh(leader: number, start: Int32Array, weight: Float64Array, bySlot: Float64Array): number {
    const { dayWeights } = this;
    const { days, dayShift, periods } = this.problem;
    const rows = (this.rows[leader] ??= this.list(leader));
    bySlot.fill(0);
    for (let at = 0; at < rows.length; at += Column.Count) {
      const rival = rows[at + Column.Leader];
      const slot = start[rival];
      if (slot === UNPLACED) continue;
      const day = slot >> dayShift;
      const apart = rows[at + Column.Days];
      if (apart > 0) {
        for (let near = Math.max(0, day - apart + 1); near < Math.min(days, day + apart); near++)
          dayWeights[near] += weight[rival];
      } else {
        const last = slot + rows[at + Column.After];
        for (
          let near = Math.max(day << dayShift, slot - rows[at + Column.Before]);
          near <= last;
          near++
        )
          bySlot[near] += weight[rival];
      }
    }
    for (let day = 0; day < days; day++) {
      if (dayWeights[day] === 0) continue;
      for (let period = 0; period < periods; period++)
        bySlot[(day << dayShift) + period] += dayWeights[day];
      dayWeights[day] = 0;
    }
    return rows.length / Column.Count;
  }

  private list(leader: number): Int32Array {
    const { clashTracks, length, nextTied, leader: leaderOf } = this.problem;
    const rows: number[] = [];
    const raise = (other: number, column: Column, value: number): void => {
      const rival = leaderOf[other];
      if (rival === leader) return;
      if (this.rowOf[rival] < 0) this.rowOf[rival] = rows.push(rival, 0, 0, 0) - Column.Count;
      rows[this.rowOf[rival] + column] = Math.max(rows[this.rowOf[rival] + column], value);
    };
    let lesson = leader;
    do {
      for (const track of listAt(clashTracks, lesson)) {
        for (const other of this.trackLessons[track]) {
          raise(other, Column.Before, length[lesson] - 1);
          raise(other, Column.After, length[other] - 1);
        }
      }
      for (const at of listAt(this.spreads.ofLesson, lesson)) {
        const { lessons, limit } = this.spreads.all[at];
        for (const other of lessons) raise(other, Column.Days, limit);
      }
    } while ((lesson = nextTied[lesson]) !== leader);
    for (let at = 0; at < rows.length; at += Column.Count) this.rowOf[rows[at]] = -1;
    return Int32Array.from(rows);
  }
}
