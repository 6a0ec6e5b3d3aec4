import { resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { readOutline } from '../../store/outline';
import { readProjectFile } from '../../store/project-file';
import { accessing } from '../files';
import type { HandlersOf } from './handler';

export const safetyHandlers: HandlersOf<'backup' | 'log'> = {
  'backup/list': (workspace, request) => {
    workspace.makeFirstBackup();
    const { backups, state } = workspace;
    const projects = backups.all().map(([newest]) => newest.projectPath);
    const projectPath = request.projectPath ?? state?.path ?? projects.at(0) ?? null;
    const listed = projectPath === null ? [] : backups.of(projectPath);
    return {
      folder: backups.folder,
      projects,
      projectPath,
      backups: listed.map((backup) => ({ ...backup, outline: readOutline(backup.path) })),
    };
  },

  'backup/restore': (workspace, { path }) => {
    workspace.refuseWhileGenerating();
    const backup = workspace.backups
      .of(workspace.file.path)
      .find((each) => each.path === resolve(path));
    if (!backup) throw new InputError(`${path} is not among the backups of the open project.`);
    const restored = accessing(path, 'read', () => readProjectFile(backup.path));
    workspace.backUp('restore');
    workspace.edit('Restore a backup', () => restored);
  },

  'log/read': ({ log }) => ({
    path: log.path,
    text: accessing(log.path, 'read', () => log.read()),
  }),

  'log/write': ({ log }, { text }) => log.write('window', text),
};
