import type { Move } from '@shared/calls/lessons';
import type { Chain, ChainAnswer, ChainGoal } from '@shared/editing/chains/chain';
import { explainFailure } from '@shared/editing/chains/obstacles';
import { chainJudge } from '@shared/editing/chains/verify';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { compile, type Compiled } from '../problem/compile';
import { UNPLACED } from '../problem/problem';
import { Layout, type Link, type Spot } from './layout';
import { openSlot, openViolation } from './openings';
import { ChainSearch, type Workbench } from './search';
import { Shortlist } from './shortlist';
import { Steps } from './steps';
import { Tally } from './tally';
import { ChainWalk } from './walk';

const MOST_OFFERS = 5;
const MOST_REFUSALS = 10;
/** From the request to the end of the search. A slow start still leaves it half of this. */
const SEARCH_MS = 600;
/** What a patient request adds, for the walk alone: the other searches would fill the memory. */
const PATIENCE_MS = 4000;
/** Each search takes this many steps in its turn. */
const TURN = 100;
const BREATH_MS = 10;

interface Budget {
  signal?: AbortSignal;
  patient?: boolean;
  /** When set it replaces the clock, so that a search can be repeated exactly. */
  turns?: number;
}

function setUp(index: SchoolIndex, placements: Placements, compiled: Compiled): Workbench {
  const lessons = [...index.lessons.values()];
  const home = compiled.toSolution(placements);
  lessons.forEach(({ id, length }, lesson) => {
    if ((placements[id]?.period ?? 0) + length > index.periods) home.start[lesson] = UNPLACED;
  });
  const locked = lessons.map(({ id }) => placements[id]?.locked ?? false);
  const layout = new Layout(compiled.problem, home, locked);
  const tally = new Tally(layout);
  return { layout, tally, steps: new Steps(layout, tally) };
}

/** Lets the process answer other calls, so that the window never waits on a search. */
function breathe(): Promise<void> {
  return new Promise((resume) => setImmediate(resume));
}

/** Runs the searches in turns until `isOver`, which is told how many turns each has had. */
async function takeTurns(
  searches: (ChainSearch | ChainWalk)[],
  shortlist: Shortlist,
  isOver: (turn: number) => boolean,
): Promise<void> {
  let breathed = performance.now();
  for (let turn = 0; ; turn++) {
    for (const search of searches) {
      for (let step = 0; step < TURN; step++) {
        if (isOver(turn)) return;
        const spots = search.advance(shortlist.longest);
        if (spots) shortlist.add(spots);
        if (performance.now() - breathed < BREATH_MS) continue;
        await breathe();
        breathed = performance.now();
      }
    }
  }
}

/** Fills the shortlist. Answers whether every chain worth offering was seen. */
async function searchAll(
  bench: Workbench,
  openings: Link[],
  shortlist: Shortlist,
  { signal, patient, turns, deadline }: Budget & { deadline: number },
): Promise<boolean> {
  const exhaustive = new ChainSearch(bench, { haste: 0, trading: false }, openings);
  // These reach the long chains of a full school, and what they find bounds the first.
  const hasty = [false, true].map(
    (trading) => new ChainSearch(bench, { haste: 4, trading }, openings),
  );
  const walk = new ChainWalk(bench, openings);
  const isOverAt = (time: number) => (turn: number) =>
    signal?.aborted ||
    exhaustive.isExhausted ||
    (turns === undefined ? performance.now() > time : turn >= turns);
  await takeTurns([exhaustive, ...hasty, walk], shortlist, isOverAt(deadline));
  if (patient) await takeTurns([walk], shortlist, isOverAt(deadline + PATIENCE_MS));
  return exhaustive.isExhausted;
}

/** The shortest chains of moves that reach a goal and break no must that held, best first. */
export async function makeRoom(
  index: SchoolIndex,
  placements: Placements,
  goal: ChainGoal,
  budget: Budget = {},
): Promise<ChainAnswer> {
  const asked = performance.now();
  const compiled = compile(index, placements);
  await breathe();
  const bench = setUp(index, placements, compiled);
  const ids = [...index.lessons.keys()];
  const essential = (goal.kind === 'slot' ? [goal.lessonId] : goal.violation.lessonIds)
    .map((id) => ids.indexOf(id))
    .filter((lesson) => lesson >= 0);
  const openings =
    goal.kind === 'slot'
      ? openSlot(bench, essential[0], (goal.day << bench.layout.dayShift) | goal.period)
      : openViolation(bench, index, goal.violation, essential);

  const shortlist = new Shortlist(bench, MOST_OFFERS, essential);
  const deadline = Math.max(asked + SEARCH_MS, performance.now() + SEARCH_MS / 2);
  const complete = await searchAll(bench, openings, shortlist, { ...budget, deadline });

  function movesOf(spots: Spot[]): Move[] {
    const start = new Int32Array(ids.length).fill(UNPLACED);
    const venue = new Int32Array(ids.length);
    for (const spot of spots) [start[spot.lesson], venue[spot.lesson]] = [spot.start, spot.venue];
    const moved = compiled.toPlacements({ start, venue });
    return spots.flatMap(({ lesson }) => {
      const placement = moved[ids[lesson]];
      if (!placement) return [];
      const { locked: _, ...place } = placement;
      return { lessonId: ids[lesson], ...place };
    });
  }

  const chains: Chain[] = [];
  const judge = chainJudge(index, placements, goal);
  let refusals = 0;
  for (const spots of shortlist.ranked()) {
    if (chains.length === MOST_OFFERS || refusals === MOST_REFUSALS || budget.signal?.aborted)
      break;
    await breathe();
    const chain = judge(movesOf(spots));
    if (chain) chains.push(chain);
    else refusals++;
  }
  chains.sort(
    (a, b) =>
      a.moves.length - b.moves.length ||
      a.brokenMusts - b.brokenMusts ||
      a.costChange - b.costChange,
  );
  const obstacles = chains.length > 0 ? [] : explainFailure(index, placements, goal);
  return { chains, complete, obstacles };
}
