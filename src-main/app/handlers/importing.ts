import { isDeepStrictEqual } from 'node:util';
import type { ImportRequest } from '@shared/calls/importing';
import { importChoicesSchema, NO_CHOICES } from '@shared/importing/choices';
import { InputError } from '@shared/model/input-error';
import type { Trial, TrialJob } from '../import/trial';
import type { Workspace } from '../workspace';
import type { Handlers } from './handler';
import { createProject } from './project';

const CHOICES_SETTING = 'importChoices';

/** The last preview, which is as a rule what is then imported. */
const previewed = new WeakMap<Workspace, { job: TrialJob; trial: Trial }>();

function jobOf(workspace: Workspace, request: ImportRequest): TrialJob {
  const remembered = workspace.state
    ? workspace.file.setting(CHOICES_SETTING, importChoicesSchema, NO_CHOICES)
    : NO_CHOICES;
  return {
    ...request,
    choices: request.choices ?? remembered,
    into: request.replace ? workspace.file.project : null,
  };
}

export const importHandlers: Pick<Handlers, 'import/preview' | 'project/import'> = {
  'import/preview': async (workspace, request) => {
    const job = jobOf(workspace, request);
    const trial = await workspace.host.tryImport(job);
    previewed.set(workspace, { job, trial });
    return trial.preview;
  },

  'project/import': async (workspace, request) => {
    const job = jobOf(workspace, request);
    const last = previewed.get(workspace);
    previewed.delete(workspace);
    const { project, preview } =
      last && isDeepStrictEqual(last.job, job) ? last.trial : await workspace.host.tryImport(job);
    if (!project)
      throw new InputError([...preview.questions.map(({ text }) => text), ...preview.problems]);
    if (!job.into) createProject(workspace, project);
    else if (workspace.file.project === job.into) workspace.edit('Import', () => project);
    else throw new InputError('The project changed while the files were read. Import them again.');
    workspace.file.saveSetting(CHOICES_SETTING, preview.choices);
    return { notes: preview.notes };
  },
};
