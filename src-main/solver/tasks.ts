import type { Progress } from '@shared/generation';
import { evolveIsland } from './allocation/island';
import type { Narrowed, NarrowTask } from './diagnosis/narrow';
import { arrangeBatch } from './placement/batch';
import { mergeBands } from './placement/merge';
import { refineIsland } from './refine/island';

export type Report = (progress: Progress) => void;

/** The work that runs on the pool. Inputs and results must survive structured cloning. */
const TASKS = {
  allocate: evolveIsland,
  arrange: arrangeBatch,
  merge: mergeBands,
  refine: refineIsland,
  // Loaded on demand, as it brings the plain rules and HiGHS.
  narrow: async (task: NarrowTask): Promise<Narrowed> =>
    (await import('./diagnosis/narrow')).narrow(task),
};

type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

export interface TaskRunner {
  /** How many tasks run side by side. */
  readonly threads: number;
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    report: Report,
  ): Promise<TaskResult<Name>>;
  close(): Promise<void>;
}

export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  report: Report,
): Promise<TaskResult<Name>> {
  const tasks: {
    [Each in TaskName]: (input: TaskInput<Each>, report: Report) => ReturnType<Tasks[Each]>;
  } = TASKS;
  return await tasks[name](input, report);
}
