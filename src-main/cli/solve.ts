import { changesBetween, countMoved } from '@shared/compare/changes';
import { DEFAULT_GENERATE_OPTIONS, type GenerateOptions } from '@shared/generation';
import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { carryOver, type Scheduled } from '../app/carry-over';
import { loadProject } from '../app/importing';
import { staffedFor } from '../app/restaffing';
import { threadsFor } from '../app/solving';
import { baselineOf } from '../app/withdrawals';
import { onStopSignal } from '../browser/stop-signals';
import { generate } from '../solver/generate';
import { createPool } from '../solver/pool';
import { changeReport } from './changes';
import { readInputs, type InputFlags } from './inputs';
import type { OutputFlags } from './output-options';
import { checkCalendar, checkOutputs, selectionFrom, writeOutputs } from './outputs';
import { progressPrinter } from './progress';
import { answer, answerJson, EXIT, tell } from './terminal';
import { faultLines, verdictOf, verdictLine } from './verdict';

/** An impatient second Ctrl+C must not cost the timetable; one after this long ends the program. */
const PATIENCE_MS = 3000;

interface SolveFlags extends InputFlags, OutputFlags, Pick<GenerateOptions, 'method'> {
  seconds?: number;
  until?: GenerateOptions['until'];
  threads?: number;
  seed?: number;
  moves?: number;
  from?: string;
  freedom?: number;
  changedPages?: true;
}

function optionsFrom({
  seconds,
  until,
  method,
  threads,
  seed,
  moves,
  from,
}: SolveFlags): GenerateOptions {
  return {
    ...DEFAULT_GENERATE_OPTIONS,
    seconds: seconds ?? DEFAULT_GENERATE_OPTIONS.seconds,
    // Someone who names an amount of work means all of it.
    until: until ?? ((seconds ?? moves) ? 'time' : DEFAULT_GENERATE_OPTIONS.until),
    method,
    threads: threads ?? null,
    seed: seed ?? null,
    moves: moves ?? null,
    keepCurrent: from !== undefined,
  };
}

interface Start extends Scheduled {
  old?: Scheduled;
  /** How many lessons were at a time that the new week lacks. */
  displaced?: number;
}

async function startingPoint(inputs: string[], flags: SolveFlags): Promise<Start> {
  if (flags.from === undefined) return readInputs(inputs, flags);
  const old = await loadProject(flags.from);
  const carried = carryOver(old, await readInputs(inputs, flags, old.school.week));
  tell([`Starting with ${counted(carried.matched, 'lesson')} placed as in ${flags.from}`]);
  return { ...carried, old };
}

function movedSince(index: SchoolIndex, start: Start, placements: Placements): number {
  const changes = changesBetween(index, start.placements, placements);
  return countMoved(changes) + (start.displaced ?? 0);
}

export async function solve(inputs: string[], flags: SolveFlags): Promise<number> {
  if (flags.from === undefined && (flags.freedom !== undefined || flags.changedPages))
    throw new InputError('--freedom and --changed-pages need --from, the project to start from.');
  const printOptions = await checkOutputs(
    flags,
    flags.from === undefined ? inputs : [...inputs, flags.from],
  );
  const options = optionsFrom(flags);
  // The threads load while the input is read.
  const runner = createPool(threadsFor(options));
  const stopper = new AbortController();
  let releaseSignals: (() => void) | undefined;
  try {
    const start = await startingPoint(inputs, flags);
    const school = staffedFor(start.school, start.placements, options);
    const index = new SchoolIndex(school);
    await checkCalendar(flags, school.week, printOptions);
    const selection = selectionFrom(flags, index, start.placements);
    releaseSignals = onStopSignal(() => {
      stopper.abort();
      setTimeout(() => releaseSignals?.(), PATIENCE_MS).unref();
    });
    tell([
      `Solving ${counted(index.lessons.size, 'lesson')} on ${counted(runner.threads, 'thread')}. Ctrl+C stops and keeps the best so far.`,
    ]);
    const { placements, evaluation, summary } = await generate({
      school,
      placements: start.placements,
      options,
      repair: flags.from === undefined ? undefined : { freedom: flags.freedom ?? 0 },
      runner,
      signal: stopper.signal,
      onProgress: progressPrinter(),
    });

    const verdict = verdictOf(index, evaluation);
    tell([...summary.notes, ...faultLines(verdict)]);
    const baseline = start.old && baselineOf(start.old, { school, placements: start.placements });
    const changes =
      baseline && changeReport(index, baseline, placements, movedSince(index, start, placements));
    const earlier = flags.changedPages && baseline;
    await writeOutputs(flags, { index, placements, earlier, selection, options: printOptions });
    if (!flags.out && !flags.json)
      tell(['Nothing was written. Add --out FILE to keep the timetable.']);
    if (flags.json) answerJson({ ...verdict, summary, ...changes?.json });
    else
      answer([
        ...(changes?.lines ?? []),
        `${verdictLine(verdict)} Took ${summary.seconds.toFixed(1)} s with seed ${summary.seed}.`,
      ]);
    return verdict.valid ? EXIT.done : EXIT.notValid;
  } finally {
    releaseSignals?.();
    await runner.close();
  }
}
