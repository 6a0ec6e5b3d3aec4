import type { Id } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { isRaised, type StopFlag } from '../stop-flag';
import { Demands } from './demands';
import { isModelled, prove, type Core } from './exact/prove';
import { Options } from './options';
import { searchFails } from './search-core';
import { Suspects } from './suspects';

export interface NarrowTask {
  school: School;
  /** The best timetable found, with the locks. */
  best: Placements;
  seed: number;
  stop: StopFlag;
  /** As a `Date.now()`. */
  endsAt: number;
}

export interface Narrowed {
  /** `proved` cannot be met; for `unmet` a search found no way; `hard` merely gives the most trouble. */
  kind: 'proved' | 'unmet' | 'hard';
  lessonIds: Id[];
  /** Places in `Demands.all`. */
  demands: number[];
}

/** The share of the time in which a first proof must be found, and the most that one try at it takes. */
const PROVING_SHARE = 0.55;
const MOST_SECONDS_A_PROOF = 2.5;
/** A smaller proof gets as long as the first one took, and at least this. */
const LEAST_SECONDS_A_STEP = 0.4;

type Fails = (core: Core) => Promise<boolean>;

/** Leaves out halves, then quarters and so on, from the end, wherever the rest still fails. */
async function fewest<Item>(
  items: Item[],
  fails: (kept: Item[]) => Promise<boolean>,
): Promise<Item[]> {
  let kept = items;
  for (let size = kept.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let end = kept.length; end > 0; end -= size) {
      const rest = kept.toSpliced(Math.max(0, end - size), Math.min(size, end));
      if (await fails(rest)) kept = rest;
    }
  }
  return kept;
}

/** The core fails before, and so does the answer, whenever `fails` gives up. */
async function shrink(core: Core, fails: Fails): Promise<Core> {
  let { lessons, demands } = core;
  demands = await fewest(demands, (kept) => fails({ lessons, demands: kept }));
  const courses = [...Map.groupBy(lessons, ({ course }) => course).values()];
  const failsWith = (kept: LessonEntry[]): Promise<boolean> => fails({ lessons: kept, demands });
  lessons = (await fewest(courses, (kept) => failsWith(kept.flat()))).flat();
  lessons = await fewest(lessons, failsWith);
  return { lessons, demands };
}

/** Narrows a school that no search has solved to a small part that cannot be met. */
export async function narrow({ school, best, seed, stop, endsAt }: NarrowTask): Promise<Narrowed> {
  const provingEndsAt = Date.now() + PROVING_SHARE * (endsAt - Date.now());
  const all = new Demands(new SchoolIndex(school), best);
  const suspects = new Suspects(new Options(all), best, seed);
  const neighbourhoods = [...suspects.neighbourhoods()];
  const isStopped = (): boolean => isRaised(stop);
  const secondsTo = (time: number): number => (isStopped() ? 0 : (time - Date.now()) / 1000);
  const isImpossible = async (core: Core, seconds: number): Promise<boolean> =>
    seconds > 0 && (await prove(core, all, seconds, isStopped)) === 'impossible';
  const isUnmet: Fails = async (core) => secondsTo(endsAt) > 0 && searchFails(core, all, seed);
  const answer = (kind: Narrowed['kind'], { lessons, demands }: Core): Narrowed => ({
    kind,
    lessonIds: lessons.map(({ id }) => id),
    demands: demands.map((demand) => all.all.indexOf(demand)),
  });

  for (const core of neighbourhoods) {
    const began = Date.now();
    if (!(await isImpossible(core, Math.min(MOST_SECONDS_A_PROOF, secondsTo(provingEndsAt)))))
      continue;
    const patience = Math.max(LEAST_SECONDS_A_STEP, -secondsTo(began));
    const isProved: Fails = (part) => isImpossible(part, Math.min(patience, secondsTo(endsAt)));
    return answer('proved', await shrink(core, isProved));
  }
  for (const around of neighbourhoods) {
    if (!(await isUnmet(around))) continue;
    const core = await shrink(around, isUnmet);
    const verdict = isStopped()
      ? 'unknown'
      : await prove(core, all, MOST_SECONDS_A_PROOF, isStopped);
    if (verdict === 'impossible') return answer('proved', core);
    if (verdict === 'unknown' || !core.demands.every(isModelled)) return answer('unmet', core);
  }
  return answer('hard', neighbourhoods[0] ?? { lessons: [], demands: [] });
}
