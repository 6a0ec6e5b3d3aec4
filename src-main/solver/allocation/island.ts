import type { AllocationSample, GeneticSettings } from '@shared/generation';
import type { Budget } from '../genetic/budget';
import { affordablePopulation, evolve, isBetter, type Individual } from '../genetic/evolution';
import { Random } from '../random';
import type { Report } from '../tasks';
import { Matrices, type Measures } from './matrices';
import type { AllocationProblem } from './problem';

export interface IslandState {
  /** The members end to end, fittest first. */
  genes: Int32Array;
  generation: number;
}

interface IslandRequest {
  problem: AllocationProblem;
  settings: GeneticSettings;
  seed: number;
  island: number;
  /** The run is cut into `legs`, with migration between them. */
  leg: number;
  legs: number;
  budget: Budget;
  resume?: IslandState;
}

export interface IslandResult {
  best: Individual;
  measures: Measures;
  state: IslandState;
}

const MILLISECONDS_BETWEEN_REPORTS = 100;
/** Samples thin out as the curve flattens: each is this much later than the one before. */
const SAMPLE_GROWTH = 1.06;

/** One leg of phase 1 on one island. */
export function evolveIsland(request: IslandRequest, report: Report): IslandResult {
  const { problem, settings, island, leg, legs, budget, resume } = request;
  const random = new Random(request.seed, 0x10000 + island * legs + leg);
  const species = new Matrices(problem, settings.weights, random);
  const population = affordablePopulation(settings.population, species, budget.work * legs);

  let samples: AllocationSample[] = [];
  let sampled = resume?.generation ?? -1;
  let reportAt = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  const sample = (generation: number, { genes, fitness }: Individual): void => {
    if (generation === sampled) return;
    const { alpha, beta, lambda, rho } = species.measure(genes);
    samples.push({ generation, fitness, alpha, beta, lambda, rho });
    sampled = generation;
  };
  const send = ({ genes }: Individual): void => {
    const matrix = problem.blocks.map((_, block) =>
      Array.from(genes.subarray(block * problem.roomCount, (block + 1) * problem.roomCount)),
    );
    report({ stage: 'allocation', island, samples, matrix });
    samples = [];
    reportAt = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  };

  const { best, members, generation } = evolve({
    species,
    settings: { ...settings, population },
    random,
    budget,
    resume,
    leg: { from: leg / legs, to: (leg + 1) / legs },
    onGeneration(generation, fittest) {
      const due = Date.now() >= reportAt;
      if (due || generation >= sampled * SAMPLE_GROWTH) sample(generation, fittest);
      if (due) send(fittest);
    },
  });
  members.sort((a, b) => Number(isBetter(b, a)) - Number(isBetter(a, b)));
  sample(generation, members[0]);
  send(best);

  const survivors = leg + 1 < legs ? members : [];
  const genes = new Int32Array(survivors.length * species.geneCount);
  survivors.forEach((member, at) => genes.set(member.genes, at * species.geneCount));
  return { best, measures: species.measure(best.genes), state: { genes, generation } };
}
