import type { GeneticSettings } from '@shared/generation';

type NumberKey = {
  [Key in keyof GeneticSettings]: GeneticSettings[Key] extends number ? Key : never;
}[keyof GeneticSettings];

interface Field<Key> {
  key: Key;
  label: string;
  hint: string;
  min: number;
  max: number;
  fractional?: boolean;
}

const SHARE = { min: 0, max: 1, fractional: true };

export const GENETIC_FIELDS: Field<NumberKey>[] = [
  { key: 'population', label: 'Population', hint: 'Candidates bred at once', min: 2, max: 2000 },
  {
    key: 'generations',
    label: 'Generations',
    hint: 'The most that each phase runs for',
    min: 1,
    max: 1_000_000,
  },
  { key: 'crossoverRate', label: 'Crossover rate', hint: 'How often parents are mixed', ...SHARE },
  { key: 'mutationRate', label: 'Mutation rate', hint: 'How often a child is altered', ...SHARE },
  {
    key: 'tournamentSize',
    label: 'Tournament size',
    hint: 'Candidates that compete to be a parent',
    min: 1,
    max: 2000,
  },
  { key: 'targetFitness', label: 'Target fitness', hint: 'A phase ends on reaching it', ...SHARE },
  {
    key: 'alphaPercentile',
    label: 'α percentile',
    hint: 'The percentile of a block’s course sizes that a room must seat',
    min: 1,
    max: 100,
    fractional: true,
  },
];

export const WEIGHT_FIELDS: Field<keyof GeneticSettings['weights']>[] = [
  { key: 'alpha', label: 'α seats', hint: 'Phase 1: rooms seat their blocks', ...SHARE },
  { key: 'beta', label: 'β room load', hint: 'Phase 1: no room is overbooked', ...SHARE },
  {
    key: 'lambda',
    label: 'λ periods',
    hint: 'Phase 1: blocks get exactly their periods',
    ...SHARE,
  },
  { key: 'rho', label: 'ρ fits the week', hint: 'Phase 1: all blocks fit in the week', ...SHARE },
  { key: 'mu', label: 'μ no repeats', hint: 'Phase 2: no course twice in a slot', ...SHARE },
  {
    key: 'epsilon',
    label: 'ε right rooms',
    hint: 'Phase 2: courses are in rooms that suit',
    ...SHARE,
  },
];
