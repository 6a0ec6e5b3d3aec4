import { z } from 'zod';
import type { Cause } from './advice';

const share = z.number().min(0).max(1);

/** Every parameter of the two genetic phases. docs/method.md explains each. */
const geneticSettingsSchema = z.object({
  population: z.number().int().min(2).max(2000),
  generations: z.number().int().min(1).max(1_000_000),
  targetFitness: share,
  crossoverRate: share,
  mutationRate: share,
  tournamentSize: z.number().int().min(1).max(2000),
  /** Vary the tournament's size over the run by its selection pressure. */
  adaptTournament: z.boolean(),
  elitism: z.boolean(),
  replacement: z.enum(['random', 'worst']),
  /** The percentile of a block's course sizes that a room must seat to count towards α. */
  alphaPercentile: z.number().min(1).max(100),
  weights: z.object({
    alpha: share,
    beta: share,
    lambda: share,
    rho: share,
    mu: share,
    epsilon: share,
  }),
});
export type GeneticSettings = z.infer<typeof geneticSettingsSchema>;

export const THESIS_SETTINGS: GeneticSettings = {
  population: 50,
  generations: 1500,
  targetFitness: 1,
  crossoverRate: 0.2,
  mutationRate: 0.1,
  tournamentSize: 10,
  adaptTournament: false,
  elitism: true,
  replacement: 'random',
  alphaPercentile: 75,
  weights: { alpha: 0.3, beta: 0.15, lambda: 0.05, rho: 0.5, mu: 1, epsilon: 0 },
};

export const DEFAULT_GENETIC_SETTINGS: GeneticSettings = {
  ...THESIS_SETTINGS,
  population: 30,
  mutationRate: 0.5,
  tournamentSize: 4,
  replacement: 'worst',
  alphaPercentile: 100,
  weights: { ...THESIS_SETTINGS.weights, mu: 0.7, epsilon: 0.3 },
};

export const generateOptionsSchema = z.object({
  /** `two-phase` is the genetic phases alone, and `refine` is refinement alone. */
  method: z.enum(['full', 'two-phase', 'refine']),
  seconds: z.number().positive().max(86_400),
  /** `feasible` stops at the first timetable that breaks no must, `settled` when improvement has dried up. */
  until: z.enum(['time', 'settled', 'feasible']),
  /** Null uses every core. */
  threads: z.number().int().min(1).max(256).nullable(),
  /** Null draws a new one. */
  seed: z.number().int().min(0).max(0xffffffff).nullable(),
  /** Moves for each island. When set it replaces the clock, so that a run can be repeated exactly. */
  moves: z.number().int().positive().nullable(),
  /** Go on from the current timetable. Otherwise only its locked lessons are kept. */
  keepCurrent: z.boolean(),
  genetic: geneticSettingsSchema,
});
export type GenerateOptions = z.infer<typeof generateOptionsSchema>;

export const DEFAULT_GENERATE_OPTIONS: GenerateOptions = {
  method: 'full',
  seconds: 30,
  until: 'settled',
  threads: null,
  seed: null,
  moves: null,
  keepCurrent: false,
  genetic: DEFAULT_GENETIC_SETTINGS,
};

export interface AllocationSample {
  generation: number;
  fitness: number;
  alpha: number;
  beta: number;
  lambda: number;
  rho: number;
}

export interface BlockSummary {
  name: string;
  courses: number;
  periods: number;
}

/** What a running generation reports. Samples add to the earlier ones; the rest replaces. */
export type Progress =
  /** Proofs that no valid timetable exists. The run goes on to the best one. */
  | { stage: 'checks'; impossibilities: Cause[] }
  | { stage: 'blocks'; blocks: BlockSummary[]; rooms: string[] }
  /** `matrix` is the best so far: a row for each block, a column for each room. */
  | { stage: 'allocation'; island: number; samples: AllocationSample[]; matrix: number[][] }
  | {
      stage: 'placement';
      block: number;
      generation: number;
      fitness: number;
      mu: number;
      epsilon: number;
      done: boolean;
    }
  /** The best over all islands. `clashes` counts what musts are broken by, unplaced lessons included. */
  | { stage: 'refine'; seconds: number; clashes: number; cost: number }
  | { stage: 'note'; message: string };

export interface GenerationSummary {
  /** `impossible`: all that is still broken is beyond any search, such as locks that clash. */
  ended: 'time' | 'settled' | 'feasible' | 'perfect' | 'impossible' | 'stopped' | 'two-phase';
  seed: number;
  threads: number;
  seconds: number;
  /** Null when no valid timetable was reached. */
  secondsToValid: number | null;
  moves: number;
  notes: string[];
}
