import type { Progress } from '@shared/generation';
import { counted } from '@shared/model/names';
import { causeLines } from './causes';
import { headedList, tell } from './terminal';

const SECONDS_BETWEEN_LINES = 2;

/** Prints a line now and then, which suits a log file as well as a terminal. */
export function progressPrinter(): (progress: Progress) => void {
  const stagesBegun = new Set<Progress['stage']>();
  let lastPrinted = 0;
  return (progress) => {
    const begins = !stagesBegun.has(progress.stage);
    stagesBegun.add(progress.stage);
    if (progress.stage === 'checks')
      tell(
        headedList(
          'No valid timetable exists, so this will be the best that can be had',
          causeLines(progress.impossibilities),
        ),
      );
    if (progress.stage === 'allocation' && begins)
      tell(['Phase 1: sharing the rooms among the blocks']);
    if (progress.stage === 'placement' && begins) tell(["Phase 2: placing each block's lessons"]);
    if (progress.stage === 'refine' && progress.seconds >= lastPrinted + SECONDS_BETWEEN_LINES) {
      const { seconds, clashes, cost } = progress;
      lastPrinted = seconds;
      tell([
        `${seconds.toFixed(0)} s: ${counted(clashes, 'clash', 'clashes')}, cost ${Number(cost.toFixed(2))}`,
      ]);
    }
  };
}
