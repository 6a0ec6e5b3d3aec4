import { runTask, type TaskRunner } from '@main/solver/tasks';

/** Runs the pool's tasks on the test's own thread, with the cloning that a worker would see. */
export function inlineRunner(threads = 1): TaskRunner {
  return {
    threads,
    async run(name, input, report) {
      await new Promise((resolve) => setImmediate(resolve));
      return structuredClone(await runTask(name, structuredClone(input), report));
    },
    close: async () => {},
  };
}
