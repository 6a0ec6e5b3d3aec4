import type { GeneticSettings } from '@shared/generation';
import type { BlockProblem } from '../blocks/block-problem';
import { shareOf, type Budget } from '../genetic/budget';
import { affordablePopulation, evolve, type Individual } from '../genetic/evolution';
import { Random } from '../random';
import type { Report } from '../tasks';
import { Arrangements } from './arrangements';
import { frameGrid, surchargeTables, type Grid } from './grid';

interface BatchRequest {
  problem: BlockProblem;
  /** Phase 1's matrix. */
  allocation: Int32Array;
  blocks: number[];
  settings: GeneticSettings;
  seed: number;
  budget: Budget;
}

/** Lessons of one block that go into the week as a whole, in consecutive periods of one day. */
export interface Band {
  length: number;
  lessons: number[];
  /** For each of the lessons, its first period within the band, and its room. */
  offsets: number[];
  rooms: number[];
}

const MILLISECONDS_BETWEEN_REPORTS = 100;

function toBands(grid: Grid, lessons: number[], genes: Int32Array): Band[] {
  const bands = grid.bands.map((length): Band => ({ length, lessons: [], offsets: [], rooms: [] }));
  const rows = bands.flatMap((band) =>
    Array.from({ length: band.length }, (_, offset) => ({ band, offset })),
  );
  lessons.forEach((lesson, at) => {
    const { band, offset } = rows[genes[at]];
    band.lessons.push(lesson);
    band.offsets.push(offset);
    band.rooms.push(grid.columnRooms[genes[lessons.length + at]]);
  });
  return bands.filter((band) => band.lessons.length > 0);
}

/** Phase 2 for some blocks, one after another. What a block leaves of the budget goes to the rest. */
export function arrangeBatch(request: BatchRequest, report: Report): Band[] {
  const { problem, allocation, settings } = request;
  const tables = surchargeTables(problem);
  const budget = { ...request.budget };
  let lessonsLeft = request.blocks.reduce((sum, block) => sum + problem.blocks[block].length, 0);

  return request.blocks.flatMap((block) => {
    const lessons = problem.blocks[block];
    const row = allocation.subarray(block * problem.roomCount, (block + 1) * problem.roomCount);
    const grid = frameGrid(problem, lessons, row, tables);
    const random = new Random(request.seed, 0x20000 + block);
    const species = new Arrangements(grid, settings.weights, random);
    const share = shareOf(budget, lessons.length > 0 ? lessons.length / lessonsLeft : 1);

    let [reportGeneration, reportAt] = [0, 0];
    const send = (generation: number, { genes, fitness }: Individual, done: boolean): void => {
      const { mu, epsilon } = species.measure(genes);
      report({ stage: 'placement', block, generation, fitness, mu, epsilon, done });
      reportGeneration = Math.max(8, generation * 4);
      reportAt = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
    };
    const population = affordablePopulation(settings.population, species, share.work);
    const { best, generation } = evolve({
      species,
      settings: { ...settings, population },
      random,
      budget: share,
      onGeneration(generation, fittest) {
        if (generation >= reportGeneration || Date.now() >= reportAt)
          send(generation, fittest, false);
      },
    });
    send(generation, best, true);

    budget.work = Math.max(0, budget.work - species.work);
    lessonsLeft -= lessons.length;
    return toBands(grid, lessons, best.genes);
  });
}
