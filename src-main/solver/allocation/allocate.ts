import { isInterrupted, shareOf } from '../genetic/budget';
import { isBetter } from '../genetic/evolution';
import type { Phase } from '../genetic/phase';
import type { IslandResult, IslandState } from './island';
import type { AllocationProblem } from './problem';

const MOST_LEGS = 10;
/** Each leg costs a round trip to the pool, which must stay small beside it. */
const LEAST_WORK_PER_LEG = 15_000;

/** Round a ring, each island's best takes the place of its neighbour's worst. */
export function migrate(results: IslandResult[]): IslandState[] {
  return results.map(({ state }, island) => {
    const migrant = results[(island + 1) % results.length].best.genes;
    state.genes.set(migrant, state.genes.length - migrant.length);
    return state;
  });
}

/**
 * Phase 1, on one island a thread. Islands meet only between legs, so the result does not depend
 * on which thread is faster.
 */
export async function allocate(problem: AllocationProblem, phase: Phase): Promise<IslandResult> {
  const { settings, seed, runner, report, budget } = phase;
  const islands = problem.roomCount === 0 ? 1 : runner.threads;
  const affordable = Math.max(1, Math.floor(budget.work / LEAST_WORK_PER_LEG));
  const legs = islands === 1 ? 1 : Math.min(MOST_LEGS, affordable, settings.generations);

  let states: IslandState[] = [];
  let winner: IslandResult | undefined;
  for (let leg = 0; ; leg++) {
    const legBudget = { ...shareOf(budget, 1 / (legs - leg)), work: budget.work / legs };
    const request = { problem, settings, seed, leg, legs, budget: legBudget };
    const outcomes = await Promise.allSettled(
      Array.from({ length: islands }, (_, island) =>
        runner.run('allocate', { ...request, island, resume: states.at(island) }, report),
      ),
    );
    // An island that dies costs only itself, and starts afresh in the next leg.
    const results = outcomes.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    if (results.length === 0) {
      if (winner) return winner;
      throw outcomes.find((each) => each.status === 'rejected')?.reason;
    }
    winner = results.reduce((a, b) => (isBetter(b.best, a.best) ? b : a), winner ?? results[0]);
    const onTarget = winner.best.fitness >= settings.targetFitness;
    if (onTarget || leg + 1 === legs || isInterrupted(budget)) return winner;
    states = migrate(results);
  }
}
