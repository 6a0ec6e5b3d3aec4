import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { emptySchool } from '@shared/model/school';
import { plainWeek } from '@shared/model/week';
import { RuleList } from '@shared/rules/rule-list';
import { newProject, type Project } from '../../store/project';
import { projectBytes } from '../../store/project-file';
import {
  accessing,
  isSameFile,
  PROJECT_EXTENSION,
  unusedPath,
  withExtension,
  writeWhole,
} from '../files';
import { acceptImport } from '../importing';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

export function createProject(workspace: Workspace, project: Project): void {
  workspace.refuseWhileGenerating();
  const bytes = projectBytes(project);
  const folder = resolve(workspace.host.projectsFolder);
  accessing(folder, 'write', () => mkdirSync(folder, { recursive: true }));
  const path = unusedPath(folder, project.school.name, PROJECT_EXTENSION);
  writeWhole(path, bytes);
  workspace.open(path);
}

export function saveCopy({ file }: Workspace, path: string): void {
  if (isSameFile(path, file.path)) {
    throw new InputError(
      'That is the open project, which is saved as you work. Give the copy another name.',
    );
  }
  writeWhole(path, file.bytes());
}

export const projectHandlers: Omit<HandlersOf<'project' | 'template'>, 'project/import'> = {
  'project/get': ({ state }) => state,

  'project/open': (workspace, { path }) => workspace.open(resolve(path)),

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

  'project/close': (workspace) => workspace.close(),

  'template/save': async (_workspace, { path }) => {
    const { templateWorkbook } = await import('../../formats/spreadsheet/template');
    const workbook = await templateWorkbook();
    writeWhole(withExtension(path, '.xlsx'), workbook);
  },
};
