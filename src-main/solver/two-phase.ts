import type { GeneticSettings } from '@shared/generation';
import { findBlocks } from '@shared/model/blocks';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placement, Placements } from '@shared/model/timetable';
import { allocate } from './allocation/allocate';
import { compileAllocation } from './allocation/problem';
import { compileBlocks } from './blocks/block-problem';
import { periodsIn } from './blocks/free-time';
import { notesOnBlocks } from './blocks/notes';
import { shareOf, type Budget } from './genetic/budget';
import { NO_ROOM } from './placement/grid';
import { mergeWorkOf, type Merged } from './placement/merge';
import { arrangeBlocks } from './placement/place';
import { compileWeek } from './placement/week-problem';
import type { StopFlag } from './stop-flag';
import type { Report, TaskRunner } from './tasks';

export interface TwoPhaseRequest {
  index: SchoolIndex;
  /** Only its locked lessons matter: they stay as they are. */
  placements: Placements;
  settings: GeneticSettings;
  seed: number;
  runner: TaskRunner;
  stop: StopFlag;
  report: Report;
  /** Counted work for each thread, in units of about a microsecond. */
  work: number | null;
  /** A Date.now() time. */
  deadline: number | null;
}

function findLocks(index: SchoolIndex, placements: Placements): Map<LessonEntry, Placement> {
  const locks = new Map<LessonEntry, Placement>();
  for (const lesson of index.lessons.values()) {
    const placement = placements[lesson.id];
    if (placement?.locked && placement.day < index.days && placement.period < index.periods)
      locks.set(lesson, placement);
  }
  return locks;
}

function toPlacements(
  { lessons, periods, school }: SchoolIndex,
  locks: Map<LessonEntry, Placement>,
  { starts, rooms, parts }: Merged,
): Placements {
  const placements: Placements = {};
  [...lessons.values()].forEach((lesson, at) => {
    placements[lesson.id] = locks.get(lesson) ?? {
      day: Math.floor(starts[at] / periods),
      period: starts[at] % periods,
      roomId: rooms[at] === NO_ROOM ? null : school.rooms[rooms[at]].id,
      partIds: parts[at].map((room) => school.rooms[room].id),
      locked: false,
    };
  });
  return placements;
}

/** Tasks here are pure, so one whose thread dies can be run again, with the same result. */
function withSecondTry(runner: TaskRunner): TaskRunner {
  return {
    threads: runner.threads,
    run: (name, input, report) =>
      runner.run(name, input, report).catch(() => runner.run(name, input, report)),
    close: () => runner.close(),
  };
}

/** The thesis's method: blocks, allocation, placement and the merge. Every lesson is placed. */
export async function runTwoPhase(
  request: TwoPhaseRequest,
): Promise<{ placements: Placements; notes: string[] }> {
  const { index, settings, seed, stop, report } = request;
  const runner = withSecondTry(request.runner);
  const notes: string[] = [];
  const note = (message: string): void => {
    notes.push(message);
    report({ stage: 'note', message });
  };

  const blocks = findBlocks(index);
  report({
    stage: 'blocks',
    blocks: blocks.map(({ name, courses }) => ({
      name,
      courses: courses.length,
      periods: periodsIn(courses.flatMap(({ id }) => index.lessonsOf(id))),
    })),
    rooms: index.school.rooms.map(({ name }) => name),
  });
  notesOnBlocks(index, blocks).forEach(note);

  const locks = findLocks(index, request.placements);
  const problem = compileBlocks(index, blocks, (lesson) => locks.has(lesson));
  const week = compileWeek(index, problem, locks);
  const work = request.work ?? Infinity;
  const mergeWork = mergeWorkOf(week, work);
  const deadline = request.deadline ?? Infinity;
  const eachPhase: Budget = { work: Math.max(0, work - mergeWork) / 2, deadline, stop };
  const phase = { settings, seed, runner, report };

  const rooms = compileAllocation(index, problem, settings.alphaPercentile);
  const firstHalf = { ...shareOf(eachPhase, 0.5), work: eachPhase.work };
  const { best, measures } = await allocate(rooms, { ...phase, budget: firstHalf });
  if (measures.rho === 0) {
    note(
      `Phase 1's plan for the rooms would take ${measures.slotsNeeded} ` +
        `slots, one block after another, and the week has ${rooms.slots} (shown as ρ = 0). ` +
        'The next steps let blocks run side by side, so there is nothing you need to do.',
    );
  }
  const bands = await arrangeBlocks(problem, best.genes, { ...phase, budget: eachPhase });
  // The merge is short and matters most, so the deadline does not cut it.
  const budget = { work: mergeWork, deadline: Infinity, stop };
  const merged = await runner.run('merge', { problem: week, bands, seed, budget }, report);
  return { placements: toPlacements(index, locks, merged), notes };
}
