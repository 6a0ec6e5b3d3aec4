import type { GeneticSettings } from '@shared/generation';
import type { Individual, Species } from '../genetic/evolution';
import type { Random } from '../random';
import { allocationFitness, type Components } from './fitness';
import type { AllocationProblem } from './problem';

export interface Measures extends Components {
  usedCells: number;
  /** The sum of the rows' maxima: the slots needed if no two blocks share one. */
  slotsNeeded: number;
  /** Periods beyond the week, beyond a room's free slots, or missing from a preferred room. */
  flaws: number;
}

const WORK = { child: 0.25, copiedGene: 0.0006, crossedGene: 0.003, judgedGene: 0.0065 };
const WORK_PER_MOVE = 0.18;
const WORK_PER_SEEDED_LESSON = 0.1;
const MOST_MUTATED_ROWS = 3;
const REPAIR_DRAWS = 3;

/**
 * Phase 1's species: block × room matrices of periods, row after row.
 * Periods only ever move within a row, so λ stays 1.
 */
export class Matrices implements Species {
  readonly geneCount: number;
  readonly workPerChild: number;
  work = 0;
  private readonly rooms: number;
  /** By block, its periods that need a room, and the rooms that any of them can take. */
  private readonly periods: Int32Array;
  private readonly usable: number[][];
  /** By cell, the periods that can take no other room, that prefer no other, and that can take it. */
  private readonly least: Int32Array;
  private readonly wanted: Int32Array;
  private readonly most: Int32Array;
  /** By cell, 1 if the room seats the block's α-threshold. */
  private readonly seated: Uint8Array;
  private readonly roomLoad: Int32Array;

  constructor(
    private readonly problem: AllocationProblem,
    private readonly weights: GeneticSettings['weights'],
    private readonly random: Random,
  ) {
    this.rooms = problem.roomCount;
    this.geneCount = problem.blocks.length * this.rooms;
    this.workPerChild = WORK.child + this.geneCount * (WORK.copiedGene + WORK.crossedGene);
    this.periods = new Int32Array(problem.blocks.length);
    this.least = new Int32Array(this.geneCount);
    this.wanted = new Int32Array(this.geneCount);
    this.most = new Int32Array(this.geneCount);
    this.seated = new Uint8Array(this.geneCount);
    this.roomLoad = new Int32Array(this.rooms);
    this.usable = problem.blocks.map((_, block) => this.survey(block));
  }

  /** Each lesson goes to the emptier of two rooms that it prefers. */
  seed(genes: Int32Array): void {
    const { blocks, lengths, roomLists, roomListOf } = this.problem;
    for (let block = 0; block < blocks.length; block++) {
      const row = block * this.rooms;
      for (const lesson of blocks[block]) {
        const { preferred } = roomLists[roomListOf[lesson]];
        if (preferred.length === 0) continue;
        const first = row + preferred[this.random.below(preferred.length)];
        const second = row + preferred[this.random.below(preferred.length)];
        genes[genes[second] < genes[first] ? second : first] += lengths[lesson];
      }
    }
    this.work += lengths.length * WORK_PER_SEEDED_LESSON;
  }

  /** Procedure 6: where the parents differ, the larger cell drops to the smaller. */
  cross(first: Int32Array, second: Int32Array, rate: number): boolean {
    let changed = false;
    for (let cell = 0; cell < first.length; cell++) {
      const difference = first[cell] - second[cell];
      if (difference === 0) continue;
      this.work += WORK_PER_MOVE / 6;
      if (this.random.fraction() >= rate) continue;
      this.move(difference > 0 ? first : second, cell, Math.abs(difference));
      changed = true;
    }
    return changed;
  }

  /** Procedure 5, on a few rows: a cell in use gives up some or all of its periods. */
  mutate(genes: Int32Array, rate: number): boolean {
    const { random } = this;
    if (random.fraction() >= rate || this.geneCount === 0) return false;
    for (let rows = 1 + random.below(MOST_MUTATED_ROWS); rows > 0; rows--) {
      const block = random.below(this.usable.length);
      const usable = this.usable[block];
      const from = random.below(usable.length);
      for (let step = 0; step < usable.length; step++) {
        const cell = block * this.rooms + usable[(from + step) % usable.length];
        if (genes[cell] === this.least[cell]) continue;
        this.move(genes, cell, 1 + random.below(genes[cell]));
        break;
      }
    }
    return true;
  }

  judge(individual: Individual): void {
    const measures = this.measure(individual.genes);
    individual.fitness = allocationFitness(measures, this.weights);
    individual.flaws = measures.flaws;
    this.work += this.geneCount * WORK.judgedGene;
  }

  measure(genes: Int32Array): Measures {
    const { rooms, roomLoad, seated, wanted, periods } = this;
    const { slots, freeSlots } = this.problem;
    let usedCells = 0;
    let seatedCells = 0;
    let exactRows = 0;
    let slotsNeeded = 0;
    let flaws = 0;
    roomLoad.fill(0);
    for (let block = 0, cell = 0; block < periods.length; block++) {
      let total = 0;
      let largest = 0;
      for (let room = 0; room < rooms; room++, cell++) {
        const held = genes[cell];
        if (held < wanted[cell]) flaws += wanted[cell] - held;
        if (held === 0) continue;
        usedCells++;
        seatedCells += seated[cell];
        roomLoad[room] += held;
        total += held;
        if (held > largest) largest = held;
      }
      if (total === periods[block]) exactRows++;
      slotsNeeded += largest;
    }
    let soundRooms = 0;
    for (let room = 0; room < rooms; room++) {
      if (roomLoad[room] <= freeSlots[room]) soundRooms++;
      else flaws += roomLoad[room] - freeSlots[room];
    }
    return {
      alpha: usedCells === 0 ? 1 : seatedCells / usedCells,
      beta: rooms === 0 ? 1 : soundRooms / rooms,
      lambda: periods.length === 0 ? 1 : exactRows / periods.length,
      rho: Number(slotsNeeded <= slots),
      usedCells,
      slotsNeeded,
      flaws: flaws + Math.max(0, slotsNeeded - slots),
    };
  }

  /** The repair: periods taken from a cell go to the best of a few cells drawn from its row. */
  private move(genes: Int32Array, from: number, periods: number): void {
    const { seated, most } = this;
    const block = Math.floor(from / this.rooms);
    const usable = this.usable[block];
    let to = -1;
    for (let draw = 0; draw < REPAIR_DRAWS; draw++) {
      const cell = block * this.rooms + usable[this.random.below(usable.length)];
      if (cell === from || genes[cell] >= most[cell]) continue;
      if (to < 0 || (seated[cell] - seated[to] || genes[to] - genes[cell]) > 0) to = cell;
    }
    this.work += WORK_PER_MOVE;
    if (to < 0) return;
    const moved = Math.min(periods, genes[from] - this.least[from], most[to] - genes[to]);
    genes[from] -= moved;
    genes[to] += moved;
  }

  /** Fills in a block's row of the tables, and gives the rooms that it can use. */
  private survey(block: number): number[] {
    const { blocks, lengths, roomLists, roomListOf, seats, thresholds } = this.problem;
    const row = block * this.rooms;
    const periodsByList = new Map<number, number>();
    for (const lesson of blocks[block]) {
      const list = roomListOf[lesson];
      periodsByList.set(list, (periodsByList.get(list) ?? 0) + lengths[lesson]);
    }
    for (const [list, periods] of periodsByList) {
      const { rooms, preferred } = roomLists[list];
      if (rooms.length === 0) continue;
      this.periods[block] += periods;
      if (rooms.length === 1) this.least[row + rooms[0]] += periods;
      if (preferred.length === 1) this.wanted[row + rooms[0]] += periods;
      for (const room of rooms) this.most[row + room] += periods;
    }
    const usable: number[] = [];
    for (let room = 0; room < this.rooms; room++) {
      this.seated[row + room] = Number(seats[room] >= thresholds[block]);
      if (this.most[row + room] > 0) usable.push(room);
    }
    return usable;
  }
}
