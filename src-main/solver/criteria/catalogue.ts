import { holders, packLists, type Lists } from '../problem/lists';
import type { CriterionSpec, Problem } from '../problem/problem';
import type { CriterionKind } from './criterion';
import { PAIR_CRITERIA } from './pairs';
import { PEOPLE_CRITERIA } from './people';
import { SET_CRITERIA } from './sets';

const KINDS = { ...PAIR_CRITERIA, ...SET_CRITERIA, ...PEOPLE_CRITERIA };
export type CriterionName = keyof typeof KINDS;

export type Criterion = CriterionSpec & Required<CriterionKind>;

export interface Criteria {
  all: Criterion[];
  /** By lesson, positions in `all`. */
  ofLesson: Lists;
}

/** Joins the specs that `keep` accepts to their functions, which cannot cross to a worker. Musts come first. */
export function loadCriteria(problem: Problem, keep: (spec: CriterionSpec) => boolean): Criteria {
  const kinds: Record<string, CriterionKind> = KINDS;
  const all = problem.criteria
    .filter(keep)
    .sort((a, b) => Number(b.must) - Number(a.must))
    .map(({ name, must, weight, lessons, limit, data }) => {
      const { watches, amount, bound = amount } = kinds[name];
      return { name, must, weight, lessons, limit, data, watches, amount, bound };
    });
  return {
    all,
    ofLesson: packLists(
      holders(
        all.map(({ lessons }) => lessons),
        problem.lessonCount,
      ),
    ),
  };
}
