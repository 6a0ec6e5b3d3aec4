import { InputError } from '@shared/model/input-error';
import type { TaskRunner } from '../solver/tasks';
import type { Project } from '../store/project';
import type { Enquiry } from './enquiries';
import { threadsFor } from './solving';
import type { Workspace } from './workspace';

export type Advising = Enquiry & { runner: TaskRunner };

/** Runs a search that changes nothing, on a pool of its own. */
export function advise<Answer>(
  workspace: Workspace,
  search: (advising: Advising) => Promise<Answer>,
): Promise<Answer> {
  workspace.refuseWhileGenerating();
  const threads = threadsFor(workspace.state?.generateOptions ?? { threads: null });
  return workspace.enquiries.run(async (enquiry) => {
    const runner = workspace.host.createRunner(threads);
    try {
      return await search({ ...enquiry, runner });
    } finally {
      await runner.close().catch(() => undefined);
    }
  });
}

/** An answer that waits to be taken up. It holds only for the project as it was when asked. */
export class Pending<Answer> {
  private readonly answers = new WeakMap<Project, Answer>();

  constructor(private readonly staleMessage: string) {}

  hold(project: Project, answer: Answer): void {
    this.answers.set(project, answer);
  }

  get({ file }: Workspace): Answer {
    const answer = this.answers.get(file.project);
    if (answer === undefined) throw new InputError(this.staleMessage);
    return answer;
  }
}
