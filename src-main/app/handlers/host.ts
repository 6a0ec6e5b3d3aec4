import { existsSync, mkdirSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { availableParallelism, homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { extensionOf } from '../../formats';
import { accessing } from '../files';
import type { Host } from '../host';
import { recentProjects } from '../recent-projects';
import type { HandlersOf } from './handler';

function startingFolder({ projectsFolder }: Host): string {
  try {
    mkdirSync(projectsFolder, { recursive: true });
    return projectsFolder;
  } catch {
    return homedir();
  }
}

function isFolder(entry: Dirent, path: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  return existsSync(path) && statSync(path).isDirectory();
}

export const hostHandlers: HandlersOf<'host' | 'dialog' | 'folder'> = {
  'host/info': ({ host }) => ({
    nativeDialogs: host.chooseFile !== undefined,
    nativePrint: host.print !== undefined,
    cores: availableParallelism(),
    recentProjects: recentProjects(host.settingsFolder),
  }),

  'dialog/choose': ({ host, state }, request) => {
    if (!host.chooseFile) throw new InputError("The system's file dialog is not available here.");
    return host.chooseFile({
      ...request,
      folder: state && !state.fault ? dirname(state.path) : startingFolder(host),
    });
  },

  'folder/list': ({ host }, { path: asked, kind }) => {
    const folder = resolve(asked ?? startingFolder(host));
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const entries = accessing(folder, 'read', () => readdirSync(folder, { withFileTypes: true }))
      .filter(({ name }) => !name.startsWith('.'))
      .map((entry) => {
        const path = join(folder, entry.name);
        return { name: entry.name, path, isFolder: isFolder(entry, path) };
      })
      .filter((entry) => entry.isFolder || extensionOf(entry.name) === `.${kind}`)
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
    const parent = dirname(folder);
    return { path: folder, parent: parent === folder ? null : parent, separator: sep, entries };
  },
};
