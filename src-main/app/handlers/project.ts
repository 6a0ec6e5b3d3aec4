import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { emptySchool } from '@shared/model/school';
import { plainWeek } from '@shared/model/week';
import { RuleList } from '@shared/rules/rule-list';
import { newProject, type Project } from '../../store/project';
import { projectBytes, readProjectFile } from '../../store/project-file';
import {
  accessing,
  isSameFile,
  PROJECT_EXTENSION,
  stemOf,
  withExtension,
  writeNewProject,
  writeWhole,
} from '../files';
import { acceptImport } from '../importing';
import { prepareToReplace } from '../safety/replacing';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

export function createProject(workspace: Workspace, project: Project): void {
  workspace.refuseWhileGenerating();
  const { projectsFolder } = workspace.host;
  workspace.open(writeNewProject(projectsFolder, project.school.name, projectBytes(project)));
}

export function saveCopy({ file, backups, log }: Workspace, path: string): void {
  if (isSameFile(path, file.path)) {
    throw new InputError(
      'That is the open project, which is saved as you work. Give the copy another name.',
    );
  }
  const problems = prepareToReplace(path, backups);
  if (problems.length > 0) log.write('backup', problems.join(' '));
  writeWhole(path, file.bytes());
}

/** A backup stays as it is, so the work goes on in a copy of it. */
function openProject(workspace: Workspace, path: string): void {
  const backup = workspace.backups.at(path);
  if (!backup) return workspace.open(path);
  workspace.refuseWhileGenerating();
  const bytes = accessing(path, 'read', () => {
    // One that is refused leaves no copy behind.
    readProjectFile(path);
    return readFileSync(path);
  });
  const name = `${stemOf(backup.projectPath)} restored`;
  workspace.open(writeNewProject(workspace.host.projectsFolder, name, bytes));
}

export const projectHandlers: Omit<HandlersOf<'project' | 'template'>, 'project/import'> = {
  'project/get': ({ state }) => state,

  'project/open': (workspace, { path }) => openProject(workspace, resolve(path)),

  'project/new': (workspace, { name, days, periods }) => {
    const wishes = new RuleList();
    wishes.addStartingWishes();
    const school = { ...emptySchool(name, plainWeek(days, periods)), rules: wishes.rules };
    createProject(workspace, newProject(school, {}));
  },

  'project/example': async (workspace) => {
    const { exampleSchool } = await import('../../formats/spreadsheet/example');
    createProject(
      workspace,
      newProject(acceptImport(await exampleSchool(), 'The example').school, {}),
    );
  },

  'project/saveCopy': (workspace, { path }) =>
    saveCopy(workspace, withExtension(path, PROJECT_EXTENSION)),

  'project/carryOn': async (workspace, { path: chosen }) => {
    await workspace.stopGenerating();
    const { file, host } = workspace;
    const path =
      chosen === null
        ? writeNewProject(host.projectsFolder, `${stemOf(file.path)} copy`, file.bytes())
        : withExtension(chosen, PROJECT_EXTENSION);
    if (chosen !== null) saveCopy(workspace, path);
    workspace.carryOnIn(path);
    return path;
  },

  'project/reopen': async (workspace, { takeOver }) => {
    await workspace.stopGenerating();
    workspace.carryOnIn(workspace.file.path, { takeOver });
  },

  'project/close': (workspace) => workspace.close(),

  'template/save': async (_workspace, { path }) => {
    const { templateWorkbook } = await import('../../formats/spreadsheet/template');
    const workbook = await templateWorkbook();
    writeWhole(withExtension(path, '.xlsx'), workbook);
  },
};
