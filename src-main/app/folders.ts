import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Host } from './host';

function systemSettingsFolder(): string {
  const { env, platform } = process;
  if (platform === 'win32')
    return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Chalkline');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Chalkline');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'chalkline');
}

function systemProjectsFolder(): string {
  const documents = join(homedir(), 'Documents');
  return join(existsSync(documents) ? documents : homedir(), 'Chalkline');
}

export function defaultFolders(): Pick<Host, 'projectsFolder' | 'settingsFolder'> {
  return {
    projectsFolder: resolve(process.env.CHALKLINE_PROJECTS || systemProjectsFolder()),
    settingsFolder: resolve(process.env.CHALKLINE_SETTINGS || systemSettingsFolder()),
  };
}
