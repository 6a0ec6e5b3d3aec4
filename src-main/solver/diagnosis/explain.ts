import type { Explanation } from '@shared/advice';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { counted, listed } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';
import { periodsIn } from '../blocks/free-time';
import { generate, locksOf } from '../generate';
import { createStopFlag, raise } from '../stop-flag';
import type { TaskRunner } from '../tasks';
import { runChecks } from './checks';
import { Demands, type Demand } from './demands';
import { causeOf, mentionPerson, someLessonsPhrase, type Finding } from './finding';
import type { Narrowed } from './narrow';
import {
  concessionsFor,
  relaxToFit,
  tryConcession,
  type Concession,
  type Relaxed,
  type Search,
} from './relax';

export interface ExplainRequest {
  school: School;
  /** The current timetable: where the search begins, and its locks. */
  placements: Placements;
  runner: TaskRunner;
  seconds: number;
  seed: number;
  /** Makes it answer with what it has. */
  signal?: AbortSignal;
  report?: (message: string) => void;
}

export interface Explained {
  explanation: Explanation;
  /** In the order of the explanation's relaxations. */
  relaxed: Relaxed[];
  /** A valid timetable, when the verdict is `possible`. */
  found: Placements | null;
}

/** Shares of the whole time: the first search, with and without a proof at hand; when narrowing ends; one trial. */
const SHARES = { searching: 0.14, searchingInVain: 0.04, narrowed: 0.6, trial: 0.14 };
const MOST_OFFERED = 4;
/** A relaxation that merely gives up all that the best timetable breaks is no use beyond this many steps. */
const MOST_STEPS = 8;

function findingOf({ kind, lessonIds, demands: places }: Narrowed, all: Demands): Finding {
  const { index } = all;
  const demands = places.map((at) => all.all[at]);
  const lessons = index.selectLessons({ by: 'lessons', ids: lessonIds });
  const people = [...new Set(demands.flatMap((demand) => demand.people.slice(0, 1)))];
  const weeks = people.map(
    ({ name, lessons: own }) => `${name}’s ${counted(periodsIn(own), 'period')}`,
  );
  const what = lessons.length > 0 ? someLessonsPhrase(lessons, index) : listed(weeks);
  const musts = demands.length === 1 ? 'this must' : `these ${demands.length} musts`;
  const under = demands.length > 0 ? `under ${musts}` : 'without a clash';
  const messages = {
    proved: `There is no way to place ${what} ${under}, whatever the rest of the school does.`,
    unmet: `No way was found to place ${what} ${under}, even with the rest of the school left out.`,
    hard: `No part of the school was found to be impossible, so a longer search may succeed. It has most trouble with ${what}.`,
  };
  return { message: messages[kind], demands, lessons, owners: people.flatMap(mentionPerson) };
}

/** One press of Find the cause. */
class Inquiry {
  private readonly startedAt = Date.now();
  private readonly all: Demands;
  private best: Placements;
  private searches = 0;
  private readonly relaxed: Relaxed[] = [];
  /** Those that a trial gave up alone, and in vain. */
  private readonly cleared = new Set<Demand>();

  constructor(private readonly request: ExplainRequest) {
    this.all = new Demands(new SchoolIndex(request.school), request.placements);
    this.best = request.placements;
  }

  async run(): Promise<Explained> {
    const { seconds, runner, report, signal } = this.request;
    let findings = runChecks(this.all);
    let proved = findings.length > 0;
    report?.('Searching for the best timetable');
    const share = proved ? SHARES.searchingInVain : SHARES.searching;
    await this.searchOn(runner.threads, share * seconds);
    if (!proved && !this.isSolved() && !signal?.aborted) {
      report?.('Narrowing down the cause');
      const narrowed = await this.narrow();
      [findings, proved] = [[findingOf(narrowed, this.all)], narrowed.kind === 'proved'];
    }
    if (!this.isSolved() && findings.length > 0) await this.relax(findings);
    const found = this.isSolved() ? this.best : null;
    const relaxed = found ? [] : this.offers();
    const explanation: Explanation = {
      verdict: found ? 'possible' : proved ? 'impossible' : 'unproved',
      causes: found ? [] : findings.map((it) => causeOf(this.ranked(it), this.all.index, proved)),
      relaxations: relaxed.map(({ steps }) => ({ steps })),
      stopped: signal?.aborted ?? false,
    };
    return { explanation, relaxed, found };
  }

  private secondsUntil(share: number): number {
    const { seconds, signal } = this.request;
    return signal?.aborted ? 0 : share * seconds - (Date.now() - this.startedAt) / 1000;
  }

  private isSolved(): boolean {
    return evaluate(this.all.index, this.best).brokenMusts.length === 0;
  }

  private searcher(threads: number, signal = this.request.signal): Search {
    const runner = { ...this.request.runner, threads };
    return async (school, from, until, seconds) => {
      const seed = this.request.seed + this.searches++;
      const left = Math.max(0, Math.min(seconds, this.secondsUntil(1)));
      const options = {
        ...DEFAULT_GENERATE_OPTIONS,
        keepCurrent: true,
        until,
        seconds: left,
        seed,
      };
      const { placements, evaluation } = await generate({
        school,
        placements: from,
        options,
        runner,
        signal,
        checks: false,
      });
      return { placements, isValid: evaluation.brokenMusts.length === 0 };
    };
  }

  private async searchOn(threads: number, seconds: number, signal?: AbortSignal): Promise<void> {
    const search = this.searcher(threads, signal);
    this.best = (await search(this.request.school, this.best, 'feasible', seconds)).placements;
  }

  /** The other threads go on searching meanwhile, and whichever ends first stops the rest. */
  private async narrow(): Promise<Narrowed> {
    const { school, runner, seed } = this.request;
    const seconds = this.secondsUntil(SHARES.narrowed);
    const done = new AbortController();
    const signal = AbortSignal.any([done.signal, ...[this.request.signal ?? []].flat()]);
    const stop = createStopFlag();
    signal.addEventListener('abort', () => raise(stop));
    const task = { school, best: this.best, seed, stop, endsAt: Date.now() + 1000 * seconds };
    const searchBeside = async (): Promise<void> => {
      if (runner.threads === 1 || seconds <= 0) return;
      await this.searchOn(runner.threads - 1, seconds, signal);
      if (this.isSolved()) done.abort();
    };
    const narrowing = runner.run('narrow', task, () => {}).finally(() => done.abort());
    return (await Promise.all([narrowing, searchBeside()]))[0];
  }

  /** Gives each concession a trial of at most so many seconds, one on each thread at a time. */
  private async tryEach(concessions: Concession[], seconds: number): Promise<void> {
    const { runner, report } = this.request;
    const waiting = [...concessions];
    const hasEnough = (): boolean =>
      this.offers().length >= MOST_OFFERED && this.secondsUntil(SHARES.narrowed) < 0;
    const work = async (): Promise<void> => {
      while (waiting.length > 0 && this.secondsUntil(1) > 1 && !hasEnough()) {
        const [concession] = waiting.splice(0, 1);
        report?.(
          `Trying small changes: ${concessions.length - waiting.length} of ${concessions.length}`,
        );
        const left = this.secondsUntil(1) - 1;
        const fairShare = (left * runner.threads) / (waiting.length + runner.threads);
        const time = Math.min(left, seconds, Math.max(1, fairShare));
        const from = this.relaxed.at(0)?.placements;
        const start = from ? { ...this.best, ...from, ...locksOf(this.best) } : this.best;
        const relaxed = await tryConcession(this.all, concession, start, this.searcher(1), time);
        if (relaxed?.steps.length === 0) [this.best, waiting.length] = [relaxed.placements, 0];
        else if (relaxed) this.relaxed.push(relaxed);
        else if (concession.demands.length === 1) this.cleared.add(concession.demands[0]);
      }
    };
    await Promise.all(Array.from({ length: runner.threads }, work));
  }

  private async relax(findings: Finding[]): Promise<void> {
    const concessions = concessionsFor(findings);
    await this.tryEach(concessions, SHARES.trial * this.request.seconds);
    // A school that is hard at the best of times needs longer.
    if (this.relaxed.length === 0 && !this.isSolved()) await this.tryEach(concessions, Infinity);
    if (this.relaxed.length > 0) return;
    const broken = new Set(evaluate(this.all.index, this.best).brokenMusts.map((it) => it.ruleId));
    const demands = this.all.all.filter(({ whole }) => whole && broken.has(whole.id));
    const asItStands = relaxToFit(this.all, demands, this.best);
    if (asItStands && asItStands.steps.length <= MOST_STEPS) this.relaxed.push(asItStands);
  }

  /** The smallest, each once. */
  private offers(): Relaxed[] {
    const sorted = this.relaxed.toSorted((a, b) => a.size - b.size);
    const distinct = Map.groupBy(sorted, ({ steps }) => steps.toSorted().join());
    return [...distinct.values()].map(([first]) => first).slice(0, MOST_OFFERED);
  }

  /** Puts first the demands whose easing was enough, and last those whose was not. */
  private ranked(finding: Finding): Finding {
    const rank = (demand: Demand): number => {
      const enough = this.relaxed.filter(({ amendment }) => amendment.demands.has(demand));
      if (enough.length === 0) return this.cleared.has(demand) ? 2 : 1;
      return -1 / Math.min(...enough.map(({ steps }) => steps.length));
    };
    return { ...finding, demands: finding.demands.toSorted((a, b) => rank(a) - rank(b)) };
  }
}

/** Says why a school has no valid timetable, and which small changes gave it one. */
export function explain(request: ExplainRequest): Promise<Explained> {
  return new Inquiry(request).run();
}
