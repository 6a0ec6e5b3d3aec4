import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { TaskRunner } from './tasks';
import type { Job } from './worker';
import { reportWorkerFailure } from './worker-failures';
import workerPath from './worker?modulePath';

/** Starts the threads at once, so that they load while the school is still being read. */
export function createPool(threads: number): TaskRunner {
  // An idle worker must keep its event loop turning, or the progress port never closes.
  const pool = new Piscina({
    filename: workerPath,
    name: 'work',
    minThreads: threads,
    maxThreads: threads,
    atomics: 'disabled',
  });
  // A thread that dies between tasks is replaced. Unheard, its error would end the process.
  pool.on('error', reportWorkerFailure);
  let isClosing = false;
  return {
    threads,
    async run(name, input, report) {
      const { port1: inbox, port2: port } = new MessageChannel();
      inbox.on('message', report);
      const drained = once(inbox, 'close');
      try {
        const job: Job = { name, input, port };
        const result = await pool.run(job, { transferList: [port] });
        await drained;
        return result;
      } catch (error) {
        if (!isClosing) reportWorkerFailure(error);
        throw error;
      } finally {
        inbox.close();
      }
    },
    close() {
      isClosing = true;
      return pool.destroy();
    },
  };
}
