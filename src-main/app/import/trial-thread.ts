import { Worker } from 'node:worker_threads';
import { InputError } from '@shared/model/input-error';
import type { Trial, TrialJob } from './trial';
import workerPath from './trial-worker?modulePath';

const MOST_MEGABYTES = 3000;

/** Reads on a thread of its own, so that the window stays alive and a file that fills the memory costs only that. */
export function tryImportOnThread(job: TrialJob): Promise<Trial> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerPath, {
      workerData: job,
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
    });
    worker.once('message', resolve);
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const names = job.files.map(({ name }) => name).join(', ');
      reject(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? new InputError(`${names}: too large to read, or damaged.`)
          : error,
      );
    });
    // Quitting does not wait for it.
    worker.unref();
  });
}
