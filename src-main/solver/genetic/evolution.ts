import type { GeneticSettings } from '@shared/generation';
import type { Random } from '../random';
import { isInterrupted, type Budget } from './budget';
import { adaptedSize } from './tournament';

interface Score {
  /** From 0 to 1. */
  fitness: number;
  /** Decides between equal fitnesses; lower is better. */
  flaws: number;
}

export interface Individual extends Score {
  genes: Int32Array;
}

/** All that the engine knows of a problem. The operators work in place. */
export interface Species {
  readonly geneCount: number;
  /** The work of breeding and judging one child, beyond what the operators add to `work`. */
  readonly workPerChild: number;
  /** Work done so far. The engine and the operators both add to it. */
  work: number;
  seed(genes: Int32Array): void;
  /** Both say whether they may have changed anything. */
  cross(first: Int32Array, second: Int32Array, rate: number): boolean;
  mutate(genes: Int32Array, rate: number): boolean;
  judge(individual: Individual): void;
}

interface EvolutionRequest {
  species: Species;
  settings: GeneticSettings;
  random: Random;
  budget: Budget;
  /** To go on from an earlier leg: its members' genes end to end, and the generations it ran. */
  resume?: { genes: Int32Array; generation: number };
  /** The part of the whole run that this leg covers, from 0 to 1. */
  leg?: { from: number; to: number };
  /** Gets each generation's fittest member, whose genes are overwritten later. */
  onGeneration?: (generation: number, fittest: Individual) => void;
}

interface Evolved {
  /** The best ever seen, even without elitism. */
  best: Individual;
  members: Individual[];
  generation: number;
}

const WORK_PER_CONTESTANT = 0.014;
const WORK_PER_MEMBER = 0.6;
const WORK_BETWEEN_STOP_CHECKS = 500;

export function isBetter(a: Score, b: Score): boolean {
  return a.fitness > b.fitness || (a.fitness === b.fitness && a.flaws < b.flaws);
}

/** A small budget goes further with few members: about as many as it will have generations. */
export function affordablePopulation(wanted: number, species: Species, work: number): number {
  return Math.min(wanted, Math.max(2, Math.floor(Math.sqrt(work / species.workPerChild / 4))));
}

function blankMembers(count: number, geneCount: number): Individual[] {
  const pool = new Int32Array(count * geneCount);
  return Array.from({ length: count }, (_, at) => ({
    genes: pool.subarray(at * geneCount, (at + 1) * geneCount),
    fitness: -1,
    flaws: Infinity,
  }));
}

function copy(from: Individual, to: Individual): void {
  to.genes.set(from.genes);
  to.fitness = from.fitness;
  to.flaws = from.flaws;
}

function fittestOf(members: Individual[]): Individual {
  return members.reduce((fittest, member) => (isBetter(member, fittest) ? member : fittest));
}

function worstOf(members: Individual[]): Individual {
  return members.reduce((worst, member) => (isBetter(worst, member) ? member : worst));
}

function tournament(members: Individual[], size: number, random: Random): Individual {
  let winner = members[random.below(members.length)];
  for (let round = 1; round < size; round++) {
    const contestant = members[random.below(members.length)];
    if (isBetter(contestant, winner)) winner = contestant;
  }
  return winner;
}

/** Procedure 9, on copies: two parents make two children, and the fitter is left in `child`. */
function breed(
  { species, settings, random }: EvolutionRequest,
  parents: Individual[],
  tournamentSize: number,
  child: Individual,
  twin: Individual,
): void {
  copy(tournament(parents, tournamentSize, random), child);
  copy(tournament(parents, tournamentSize, random), twin);
  const crossed = species.cross(child.genes, twin.genes, settings.crossoverRate);
  if (species.mutate(child.genes, settings.mutationRate) || crossed) species.judge(child);
  if (species.mutate(twin.genes, settings.mutationRate) || crossed) species.judge(twin);
  if (isBetter(twin, child)) copy(twin, child);
  species.work += species.workPerChild + 2 * tournamentSize * WORK_PER_CONTESTANT;
}

/** Procedure 1. However soon it must stop, it answers with at least one judged member. */
export function evolve(request: EvolutionRequest): Evolved {
  const { species, settings, random, budget, resume, leg = { from: 0, to: 1 } } = request;
  const { geneCount } = species;
  const workBefore = species.work;
  let nextStopCheck = workBefore;
  const mustEnd = (): boolean => {
    if (species.work - workBefore >= budget.work) return true;
    if (species.work < nextStopCheck) return false;
    if (isInterrupted(budget)) return true;
    nextStopCheck = species.work + WORK_BETWEEN_STOP_CHECKS;
    return false;
  };

  let members = blankMembers(settings.population, geneCount);
  for (const [at, member] of members.entries()) {
    const end = (at + 1) * geneCount;
    if (resume && end <= resume.genes.length)
      member.genes.set(resume.genes.subarray(end - geneCount, end));
    else species.seed(member.genes);
    species.judge(member);
    species.work += WORK_PER_MEMBER;
    if (mustEnd()) members.length = at + 1;
  }
  let children = blankMembers(members.length, geneCount);
  const [best, twin] = blankMembers(2, geneCount);

  const fullSize = Math.min(settings.tournamentSize, members.length);
  const lastGeneration = Math.ceil(settings.generations * leg.to);
  let generation = resume?.generation ?? 0;
  for (;;) {
    const elite = fittestOf(members);
    if (isBetter(elite, best)) copy(elite, best);
    request.onGeneration?.(generation, elite);
    if (generation >= lastGeneration || best.fitness >= settings.targetFitness) break;

    const legSpent = (species.work - workBefore) / budget.work;
    const progress = Math.max(
      generation / settings.generations,
      leg.from + (leg.to - leg.from) * legSpent,
    );
    const size = settings.adaptTournament ? adaptedSize(fullSize, progress) : fullSize;
    let born = 0;
    while (born < children.length && !mustEnd())
      breed(request, members, size, children[born++], twin);
    if (born < children.length) break;

    if (settings.elitism) {
      const byChance = settings.replacement === 'random';
      copy(elite, byChance ? children[random.below(children.length)] : worstOf(children));
    }
    [members, children] = [children, members];
    generation++;
  }
  return { best: { ...best, genes: best.genes.slice() }, members, generation };
}
