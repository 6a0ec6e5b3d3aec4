import type { GeneticSettings } from '@shared/generation';
import type { Individual, Species } from '../genetic/evolution';
import type { Random } from '../random';
import { NO_ROOM, type Grid } from './grid';

interface Measures {
  mu: number;
  epsilon: number;
  /** Cells that collide, and what the rooms cost. */
  flaws: number;
}

const WORK = { child: 0.3, crossed: 0.007, judged: 0.024, seeded: 0.15, mutated: 0.008 };
const FLAW_OF_A_MUST = 1000;

/**
 * Phase 2's species: one block's slot × room matrix, stored by its filled cells. The genes are each
 * lesson's first row, then each lesson's column. Lessons change columns only with others of their
 * length, so every room keeps the periods that it was dealt.
 */
export class Arrangements implements Species {
  readonly geneCount: number;
  readonly workPerChild: number;
  work = 0;
  private readonly lessons: number;
  private readonly rows: number;
  private readonly periods: number;
  /** By length, the rows where a lesson can start and stay within its band. */
  private readonly starts: number[][] = [];
  private readonly longestFirst: number[];
  /** A cell is taken when it holds the current stamp, which spares clearing them. */
  private readonly courseCells: Float64Array;
  private readonly columnCells: Float64Array;
  private readonly spoiltRows: Float64Array;
  private stamp = 0;
  private readonly crossedColumns: Uint8Array;

  constructor(
    private readonly grid: Grid,
    private readonly weights: GeneticSettings['weights'],
    private readonly random: Random,
  ) {
    const { lengths, bands, columnRooms } = grid;
    this.lessons = lengths.length;
    this.geneCount = 2 * this.lessons;
    this.workPerChild = WORK.child + this.lessons * WORK.crossed;
    this.periods = lengths.reduce((sum, length) => sum + length, 0);
    this.rows = 0;
    for (const band of bands) {
      for (let offset = 0; offset < band; offset++, this.rows++) {
        for (let length = 1; length <= band - offset; length++)
          (this.starts[length] ??= []).push(this.rows);
      }
    }
    this.longestFirst = [...lengths.keys()].sort((a, b) => lengths[b] - lengths[a]);
    this.courseCells = new Float64Array(grid.courses * this.rows);
    this.columnCells = new Float64Array(columnRooms.length * this.rows);
    this.spoiltRows = new Float64Array(this.rows);
    this.crossedColumns = new Uint8Array(columnRooms.length);
  }

  /** From a random row on, each lesson takes the first where its course and its room are free. */
  seed(genes: Int32Array): void {
    const { lengths, courseOf, dealt } = this.grid;
    const { rows, courseCells, columnCells } = this;
    const stamp = ++this.stamp;
    for (const lesson of this.longestFirst) {
      const length = lengths[lesson];
      const course = courseOf[lesson] * rows;
      const column = dealt[lesson] * rows;
      const starts = this.starts[length];
      const from = this.random.below(starts.length);
      let row = 0;
      for (let step = 0, free = false; step < starts.length && !free; step++) {
        row = starts[(from + step) % starts.length];
        free = true;
        for (let at = row; at < row + length; at++)
          free &&= courseCells[course + at] !== stamp && columnCells[column + at] !== stamp;
      }
      for (let at = row; at < row + length; at++)
        courseCells[course + at] = columnCells[column + at] = stamp;
      genes[lesson] = row;
      genes[this.lessons + lesson] = dealt[lesson];
    }
    this.work += this.lessons * WORK.seeded;
  }

  /** Procedure 7: the parents swap whole columns, as far as these hold the same lessons. */
  cross(first: Int32Array, second: Int32Array, rate: number): boolean {
    const { lessons, crossedColumns } = this;
    const [undecided, kept, swapped] = [0, 1, 2];
    crossedColumns.fill(undecided);
    let changed = false;
    for (let lesson = 0; lesson < lessons; lesson++) {
      const row = first[lesson];
      const column = first[lessons + lesson];
      if (row === second[lesson] || column !== second[lessons + lesson]) continue;
      if (crossedColumns[column] === undecided)
        crossedColumns[column] = this.random.fraction() < rate ? swapped : kept;
      if (crossedColumns[column] === kept) continue;
      first[lesson] = second[lesson];
      second[lesson] = row;
      changed = true;
    }
    return changed;
  }

  /** Procedure 8, and two finer steps. */
  mutate(genes: Int32Array, rate: number): boolean {
    const { random, lessons } = this;
    if (random.fraction() >= rate || lessons === 0) return false;
    const lesson = random.below(lessons);
    const kind = random.below(5);
    if (kind === 0) this.shuffleColumn(genes, genes[lessons + lesson]);
    else if (kind <= 2) this.moveInColumn(genes, lesson);
    else this.swapAcrossColumns(genes, lesson);
    return true;
  }

  judge(individual: Individual): void {
    const { mu, epsilon, flaws } = this.measure(individual.genes);
    const total = this.weights.mu + this.weights.epsilon;
    const earned = this.weights.mu * mu + this.weights.epsilon * epsilon;
    individual.fitness = total === 0 ? 1 : earned / total;
    individual.flaws = flaws;
    this.work += this.periods * WORK.judged;
  }

  measure(genes: Int32Array): Measures {
    const { lengths, courseOf, columnRooms, surcharges } = this.grid;
    const { lessons, rows, courseCells, columnCells, spoiltRows } = this;
    if (lessons === 0) return { mu: 1, epsilon: 1, flaws: 0 };
    const stamp = ++this.stamp;
    let soundRows = rows;
    let preferred = 0;
    let flaws = 0;
    for (let lesson = 0; lesson < lessons; lesson++) {
      const course = courseOf[lesson] * rows;
      const column = genes[lessons + lesson];
      for (let row = genes[lesson], end = row + lengths[lesson]; row < end; row++) {
        if (courseCells[course + row] === stamp || columnCells[column * rows + row] === stamp) {
          flaws += FLAW_OF_A_MUST;
          if (spoiltRows[row] !== stamp) soundRows--;
          spoiltRows[row] = stamp;
        }
        courseCells[course + row] = columnCells[column * rows + row] = stamp;
      }
      const room = columnRooms[column];
      const surcharge = room === NO_ROOM ? 0 : surcharges[lesson][room];
      if (surcharge === 0) preferred += lengths[lesson];
      else flaws += Math.min(surcharge, FLAW_OF_A_MUST);
    }
    return { mu: soundRows / rows, epsilon: preferred / this.periods, flaws };
  }

  private shuffleColumn(genes: Int32Array, column: number): void {
    for (let lesson = 0; lesson < this.lessons; lesson++)
      if (genes[this.lessons + lesson] === column) this.moveInColumn(genes, lesson);
  }

  /** Moves a lesson to another row. What was there takes its place, if it fits. */
  private moveInColumn(genes: Int32Array, lesson: number): void {
    const { lessons } = this;
    const { lengths } = this.grid;
    const starts = this.starts[lengths[lesson]];
    const from = genes[lesson];
    const to = starts[this.random.below(starts.length)];
    const column = genes[lessons + lesson];
    for (let other = 0; other < lessons; other++) {
      if (genes[lessons + other] !== column) continue;
      const offset = genes[other] - to;
      if (offset >= 0 && offset + lengths[other] <= lengths[lesson]) genes[other] = from + offset;
    }
    genes[lesson] = to;
    this.work += lessons * WORK.mutated;
  }

  /** Swaps cells with a lesson of the same length; half the time, with one in the same row. */
  private swapAcrossColumns(genes: Int32Array, lesson: number): void {
    const { lessons, random } = this;
    const { lengths, columnRooms } = this.grid;
    const row = genes[lesson];
    const column = genes[lessons + lesson];
    if (columnRooms[column] === NO_ROOM) return;
    const sameRow = random.below(2) === 0;
    const from = random.below(lessons);
    for (let step = 0; step < lessons; step++) {
      const other = (from + step) % lessons;
      const otherColumn = genes[lessons + other];
      if (otherColumn === column || columnRooms[otherColumn] === NO_ROOM) continue;
      if (lengths[other] !== lengths[lesson] || (sameRow && genes[other] !== row)) continue;
      genes[lesson] = genes[other];
      genes[lessons + lesson] = otherColumn;
      genes[other] = row;
      genes[lessons + other] = column;
      return;
    }
  }
}
