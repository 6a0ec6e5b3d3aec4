import type { AllocationSample, BlockSummary, Progress } from '@shared/generation';

type Stage<Name extends Progress['stage']> = Extract<Progress, { stage: Name }>;

/** What the charts show of a run. A part keeps its identity until it changes. */
export interface RunLog {
  /** The furthest stage reached, as a place in `STAGES`. */
  reached: number;

  blocks: BlockSummary[];
  rooms: string[];
  islands: Record<number, Island>;
  /** By block. */
  placement: Record<number, Stage<'placement'> | undefined>;
  refinement: Stage<'refine'>[];
  notes: string[];
}

export interface Island {
  samples: AllocationSample[];
  matrix: number[][];
}

export const STAGES = ['blocks', 'allocation', 'placement', 'refine'] as const;

export const EMPTY_LOG: RunLog = {
  reached: 0,

  blocks: [],
  rooms: [],
  islands: {},
  placement: {},
  refinement: [],
  notes: [],
};

const MOST_POINTS = 400;

/** Keeps a series to a size that draws at once: its ends, and points evenly spread between. */
function thinned<Sample>(samples: Sample[], position: (sample: Sample) => number): Sample[] {
  if (samples.length <= MOST_POINTS) return samples;
  const last = samples.length - 1;
  const spacing = (position(samples[last]) - position(samples[0])) / (MOST_POINTS / 2) || 1;
  const bucket = (at: number): number => Math.floor(position(samples[at]) / spacing);
  return samples.filter((_, at) => at === 0 || at === last || bucket(at) !== bucket(at - 1));
}

function withReport(log: RunLog, report: Progress): RunLog {
  switch (report.stage) {
    case 'checks':
      // The window runs the same checks whenever the school changes.
      return log;
    case 'blocks':
      return { ...log, blocks: report.blocks, rooms: report.rooms };
    case 'allocation': {
      const all = (log.islands[report.island]?.samples ?? []).concat(report.samples);
      const island = { samples: thinned(all, (one) => one.generation), matrix: report.matrix };
      return { ...log, islands: { ...log.islands, [report.island]: island } };
    }
    case 'placement':
      return { ...log, placement: { ...log.placement, [report.block]: report } };
    case 'refine':
      return { ...log, refinement: thinned([...log.refinement, report], (one) => one.seconds) };
    case 'note':
      return { ...log, notes: [...log.notes, report.message] };
  }
}

export function withProgress(log: RunLog, reports: Progress[]): RunLog {
  const reached = reports.reduce(
    (furthest, { stage }) =>
      Math.max(
        furthest,
        STAGES.findIndex((known) => known === stage),
      ),
    log.reached,
  );
  return { ...reports.reduce(withReport, log), reached };
}

export function bestIsland(islands: RunLog['islands']): Island | undefined {
  const fitness = ({ samples }: Island): number => samples.at(-1)?.fitness ?? 0;
  return Object.values(islands).toSorted((a, b) => fitness(b) - fitness(a))[0];
}
