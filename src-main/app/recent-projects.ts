import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeWhole } from './files';

const FILE_NAME = 'recent-projects.json';
const MOST_REMEMBERED = 10;

function readList(settingsFolder: string): string[] {
  try {
    return z
      .array(z.string())
      .parse(JSON.parse(readFileSync(join(settingsFolder, FILE_NAME), 'utf8')));
  } catch {
    return [];
  }
}

/** Newest first. One on a stick that is pulled out is left out, and not forgotten. */
export function recentProjects(settingsFolder: string): string[] {
  return readList(settingsFolder).filter((path) => existsSync(path));
}

export function rememberProject(settingsFolder: string, path: string): void {
  const list = [...new Set([path, ...readList(settingsFolder)])].slice(0, MOST_REMEMBERED);
  try {
    mkdirSync(settingsFolder, { recursive: true });
    writeWhole(join(settingsFolder, FILE_NAME), JSON.stringify(list, null, 2));
  } catch {
    // The list is a convenience: a project opens even where it cannot be kept.
  }
}
