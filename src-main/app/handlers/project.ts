import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';
import { emptySchool } from '@shared/model/school';
import { plainWeek } from '@shared/model/week';
import { RuleList } from '@shared/rules/rule-list';
import type { Imported } from '../../formats/imported';
import { newProject } from '../../store/project';
import { projectBytes } from '../../store/project-file';
import { carryOver } from '../carry-over';
import {
  accessing,
  isSameFile,
  PROJECT_EXTENSION,
  unusedPath,
  withExtension,
  writeWhole,
} from '../files';
import { acceptImport, importFiles } from '../importing';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

function createProject(workspace: Workspace, { school, placements }: Imported): void {
  workspace.refuseWhileGenerating();
  const bytes = projectBytes(newProject(school, placements));
  const folder = resolve(workspace.host.projectsFolder);
  accessing(folder, 'write', () => mkdirSync(folder, { recursive: true }));
  const path = unusedPath(folder, school.name, PROJECT_EXTENSION);
  writeWhole(path, bytes);
  workspace.open(path);
}

/** One undo step. Each timetable keeps the places of the lessons that are still there. Answers what was kept. */
function replaceSchool(workspace: Workspace, imported: Imported): string {
  const { school: old, timetables } = workspace.file.project;
  const current = carryOver({ school: old, placements: workspace.placements }, imported);
  const carried = timetables.map((timetable) => ({
    ...timetable,
    placements: carryOver({ school: old, placements: timetable.placements }, imported).placements,
  }));
  const school = { ...current.school, name: old.name };
  workspace.edit('Import', (project) => ({ ...project, school, timetables: carried }));
  return `The school's data and rules were replaced, and ${counted(current.matched, 'lesson')} stayed in place. Undo brings everything back.`;
}

export function saveCopy({ file }: Workspace, path: string): void {
  if (isSameFile(path, file.path)) {
    throw new InputError(
      'That is the open project, which is saved as you work. Give the copy another name.',
    );
  }
  writeWhole(path, file.bytes());
}

export const projectHandlers: HandlersOf<'project' | 'template'> = {
  'project/get': ({ state }) => state,

  'project/open': (workspace, { path }) => workspace.open(resolve(path)),

  'project/import': async (workspace, { files, replace, ...options }) => {
    const decoded = files.map(({ name, base64 }) => ({
      name,
      bytes: Buffer.from(base64, 'base64'),
    }));
    const imported = await importFiles(decoded, options);
    if (replace) return { notes: [replaceSchool(workspace, imported), ...imported.notes] };
    createProject(workspace, imported);
    return { notes: imported.notes };
  },

  'project/new': (workspace, { name, days, periods }) => {
    const wishes = new RuleList();
    wishes.addStartingWishes();
    const school = { ...emptySchool(name, plainWeek(days, periods)), rules: wishes.rules };
    createProject(workspace, { school, placements: {}, notes: [] });
  },

  'project/example': async (workspace) => {
    const { exampleSchool } = await import('../../formats/spreadsheet/example');
    createProject(workspace, acceptImport(await exampleSchool(), 'The example'));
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
