import { remember } from '@shared/model/remember';
import { holders, listAt, packLists, type Lists } from '../problem/lists';
import type { CriterionSpec, CriterionTable, Problem } from '../problem/problem';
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

const joined = new WeakMap<CriterionTable, Criterion[]>();

/** Joins each row of the table to its functions, which cannot cross to a worker. */
function join(table: CriterionTable): Criterion[] {
  const kinds: Record<string, CriterionKind> = KINDS;
  return Array.from(table.kind, (kind, at) => {
    const name = table.names[kind];
    const { watches, amount, bound = amount, pair = null, onDay = null } = kinds[name];
    const [lessons, data] = [listAt(table.lessons, at), listAt(table.data, at)];
    const [must, weight, limit] = [table.must[at] === 1, table.weight[at], table.limit[at]];
    return { name, must, weight, lessons, limit, data, watches, amount, bound, pair, onDay };
  });
}

/** The criteria that `keep` accepts, musts first. */
export function loadCriteria(problem: Problem, keep: (spec: CriterionSpec) => boolean): Criteria {
  const all = remember(joined, problem.criteria, () => join(problem.criteria)).filter(keep);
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
