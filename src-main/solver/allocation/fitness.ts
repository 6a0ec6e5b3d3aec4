import type { GeneticSettings } from '@shared/generation';

export interface Components {
  alpha: number;
  beta: number;
  lambda: number;
  rho: number;
}

/** Equation 3.19, over the sum of the weights, so that 1 is the top whatever the user sets. */
export function allocationFitness(parts: Components, weights: GeneticSettings['weights']): number {
  const total = weights.alpha + weights.beta + weights.lambda + weights.rho;
  const earned =
    weights.alpha * parts.alpha +
    weights.beta * parts.beta +
    weights.lambda * parts.lambda +
    weights.rho * parts.rho;
  return total === 0 ? 1 : earned / total;
}
