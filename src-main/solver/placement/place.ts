import type { BlockProblem } from '../blocks/block-problem';
import type { Phase } from '../genetic/phase';
import type { Band } from './batch';

/** Shares out the blocks, largest first, each to the batch with the fewest lessons so far. */
function batchesOf({ blocks }: BlockProblem, count: number): number[][] {
  const batches = Array.from({ length: count }, () => ({ blocks: [] as number[], lessons: 0 }));
  for (const block of [...blocks.keys()].sort((a, b) => blocks[b].length - blocks[a].length)) {
    const lightest = batches.reduce((a, b) => (b.lessons < a.lessons ? b : a));
    lightest.blocks.push(block);
    lightest.lessons += blocks[block].length;
  }
  return batches.map((batch) => batch.blocks).filter((batch) => batch.length > 0);
}

/** Phase 2, with one batch of blocks a thread: a task for each block would cost more than it does. */
export async function arrangeBlocks(
  problem: BlockProblem,
  allocation: Int32Array,
  { settings, seed, runner, report, budget }: Phase,
): Promise<Band[]> {
  const bands = await Promise.all(
    batchesOf(problem, runner.threads).map((blocks) =>
      runner.run('arrange', { problem, allocation, blocks, settings, seed, budget }, report),
    ),
  );
  return bands.flat();
}
