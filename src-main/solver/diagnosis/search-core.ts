import type { School } from '@shared/model/school';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { compile } from '../problem/compile';
import { Random } from '../random';
import { Reach } from '../refine/reach';
import { SearchState } from '../refine/state';
import { needsAllItsLessons, rulesOf, type Demand, type Demands } from './demands';
import type { Core } from './exact/prove';

const LEAST_MOVES = 100_000;
const MOVES_PER_LESSON = 2000;

function schoolOf({ lessons, demands }: Core, { school }: SchoolIndex): School {
  const ids = new Set(lessons.map(({ id }) => id));
  const has = ({ id }: LessonEntry): boolean => ids.has(id);
  const canBeJudged = (demand: Demand): boolean =>
    !needsAllItsLessons(demand) ||
    (demand.lessons.every(has) && demand.people.every((person) => person.lessons.every(has)));
  // A wish for rooms also widens the choice that some musts leave.
  const roomWishes = school.rules.filter((rule) => !rule.must && 'roomIds' in rule);
  return {
    ...school,
    courses: [...new Set(lessons.map(({ course }) => course))].map((course) => ({
      ...course,
      lessons: course.lessons.map((lesson) => ({ ...lesson, active: ids.has(lesson.id) })),
    })),
    rules: [...rulesOf(demands.filter(canBeJudged)), ...roomWishes],
  };
}

/** Whether a short search fails to meet a core. That proves nothing, but it knows every kind of must. */
export function searchFails(core: Core, { index }: Demands, seed: number): boolean {
  if (core.lessons.length === 0) return false;
  const locks: Placements = {};
  for (const { part, lessons } of core.demands)
    if (part.kind === 'lock') locks[lessons[0].id] = part.placement;
  const { problem, toSolution } = compile(new SchoolIndex(schoolOf(core, index)), locks);
  const state = new SearchState(problem, new Random(seed));
  let left = LEAST_MOVES + MOVES_PER_LESSON * core.lessons.length;
  new Reach(state, (moves) => (left -= moves) > 0).run(toSolution(locks));
  return state.best.broken > 0;
}
