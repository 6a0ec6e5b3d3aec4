import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';
import { sum } from '@shared/rules/rule-kind';
import { compile } from '../problem/compile';
import { Grid } from '../problem/grid';
import { Random } from '../random';
import { EjectionSearch } from '../refine/ejection';
import { listStarts, sizeOf } from '../refine/starts';
import { distinctWeeks, type Demand } from './demands';
import type { Core } from './exact/prove';
import type { Options } from './options';

/** How long the ejection search is watched, in moves. */
const WATCHED_MOVES = 600_000;
/** A lesson brings along the others of any demand on so few. */
const LARGEST_SET_FOLLOWED = 12;
/** The musts on this many weeks are part of a neighbourhood. */
const MOST_WEEKS = 12;

/**
 * By lesson, how much trouble it gives. One of the lessons that cannot all be placed is always waiting,
 * so they do far more than their share of the evicting.
 */
function measureHeat(index: SchoolIndex, best: Placements, seed: number): Map<LessonEntry, number> {
  const { problem, toSolution } = compile(index, best);
  const starts = listStarts(problem);
  const search = new EjectionSearch(new Grid(problem), starts, new Random(seed));
  search.begin(toSolution(best));
  while (search.waitingCount > 0 && search.work < WATCHED_MOVES) search.step();
  const weights = [...problem.leader].map((it) => (search.ownWeight[it] - 1) / problem.length[it]);
  const hottest = weights.reduce((most, weight) => Math.max(most, weight), 1);
  const broken = new Set(evaluate(index, best).brokenMusts.flatMap(({ lessonIds }) => lessonIds));
  return new Map(
    [...index.lessons.values()].map((lesson, at) => {
      const heat = sizeOf(starts, at) === 0 ? 1 : (weights[at] / hottest) ** 2;
      return [lesson, heat + (broken.has(lesson.id) ? 0.05 : 0)];
    }),
  );
}

/** The parts of a school in which a contradiction is likeliest to lie. */
export class Suspects {
  /** Hottest first. Of people with the same lessons, one. */
  readonly people: Person[];
  private readonly lessons: LessonEntry[];
  private readonly heat: Map<LessonEntry, number>;

  /** `best` is the best timetable that a search has found. */
  constructor(
    private readonly options: Options,
    best: Placements,
    seed: number,
  ) {
    const { index } = options;
    this.heat = measureHeat(index, best, seed);
    this.lessons = [...this.heat].sort((a, b) => b[1] - a[1]).map(([lesson]) => lesson);
    this.people = this.hottestOf(distinctWeeks(index.people), () => true);
  }

  /** The likeliest first, and on the whole the smaller before the larger. */
  *neighbourhoods(): Generator<Core> {
    const weeks = (from: number, to: number): LessonEntry[] =>
      this.people.slice(from, to).flatMap(({ lessons }) => lessons);
    const hottest = (count: number): LessonEntry[] => this.lessons.slice(0, count);
    const seeds = [hottest(4), weeks(0, 1), hottest(12), weeks(1, 2), weeks(2, 3), hottest(30)];
    const larger = [weeks(0, 3), hottest(80), weeks(0, 8), hottest(200)];
    const seen = new Set<string>();
    for (const lessons of [...seeds, ...larger]) {
      const core = this.around(lessons);
      const key = core.lessons
        .map(({ id }) => id)
        .sort()
        .join();
      if (core.lessons.length > 0 && !seen.has(key)) yield core;
      seen.add(key);
    }
  }

  /** The lessons with those that they are bound to, and the demands on them all, the hottest first. */
  private around(seeds: LessonEntry[]): Core {
    const { options } = this;
    const bound = seeds.flatMap((lesson) =>
      options
        .on(lesson)
        .flatMap((it) => (it.lessons.length > LARGEST_SET_FOLLOWED ? [] : it.lessons)),
    );
    const included = new Set([...seeds, ...bound]);
    const lessons = this.lessons.filter((lesson) => included.has(lesson));
    const attending = new Set(lessons.flatMap(({ people }) => people));
    const people = this.hottestOf(
      this.people.filter((person) => attending.has(person)),
      (lesson) => included.has(lesson),
    );
    const demands = new Set<Demand>([
      ...lessons.flatMap((lesson) => [...options.on(lesson), ...options.behindStarts(lesson)]),
      // These make a program slow, so they come last, where they are the first to be left out.
      ...people.slice(0, MOST_WEEKS).flatMap((person) => options.on(person)),
    ]);
    return { lessons, demands: [...demands] };
  }

  private hottestOf(people: Person[], counts: (lesson: LessonEntry) => boolean): Person[] {
    const heatOf = ({ lessons }: Person): number =>
      sum(lessons.filter(counts).map((lesson) => this.heat.get(lesson) ?? 0));
    return people
      .map((person) => ({ person, heat: heatOf(person) }))
      .sort((a, b) => b.heat - a.heat)
      .map(({ person }) => person);
  }
}
