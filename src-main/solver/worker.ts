import type { MessagePort } from 'node:worker_threads';
import { runTask, type TaskInput, type TaskName, type TaskResult } from './tasks';

export interface Job {
  name: TaskName;
  input: TaskInput<TaskName>;
  /** Carries progress back while the task runs. */
  port: MessagePort;
}

/** @public The pool calls it by name. */
export async function work({ name, input, port }: Job): Promise<TaskResult<TaskName>> {
  try {
    return await runTask(name, input, (progress) => port.postMessage(progress));
  } finally {
    port.close();
  }
}
