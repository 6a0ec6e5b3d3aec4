import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ViewKind } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { exporterFor, exportTimetable } from '../app/exporting';
import { accessing, isSameFile, PROJECT_EXTENSION } from '../app/files';
import { problemsOf } from '../app/problems';
import { extensionOf } from '../formats';
import { headedList, tell } from './terminal';

export interface OutputFlags {
  out?: string[];
  by: ViewKind;
  overwrite?: true;
}

function obstacleTo(path: string, inputs: string[], overwrite: boolean): string | null {
  const folder = dirname(resolve(path));
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return `there is no folder ${folder}`;
  accessSync(folder, constants.W_OK);
  if (inputs.some((input) => isSameFile(input, path))) return 'it is also an input';
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return null;
  if (!existing.isFile())
    return existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file';
  accessSync(path, constants.W_OK);
  if (extensionOf(path) === PROJECT_EXTENSION && existing.size > 0 && !overwrite) {
    return 'a project of that name exists. Choose another name, or add --overwrite to replace it';
  }
  return null;
}

function checkOutput(path: string, inputs: string[], overwrite = false): void {
  exporterFor(path);
  const obstacle = accessing(path, 'write', () => obstacleTo(path, inputs, overwrite));
  if (obstacle) throw new InputError(`Cannot write ${path}: ${obstacle}.`);
}

/** Runs before any work, so that a long search never ends in a file that cannot be written. */
export function checkOutputs({ out = [], overwrite }: OutputFlags, inputs: string[]): void {
  for (const [at, path] of out.entries()) {
    checkOutput(path, inputs, overwrite);
    if (out.slice(0, at).some((earlier) => isSameFile(earlier, path))) {
      throw new InputError(`--out names ${path} twice.`);
    }
  }
}

/** One file that fails does not cost the others. */
export async function writeOutputs(
  { out = [], by, overwrite }: OutputFlags,
  index: SchoolIndex,
  placements: Placements,
): Promise<void> {
  const problems: string[] = [];
  for (const path of out) {
    try {
      // A project may have taken the name during the search.
      checkOutput(path, [], overwrite);
      const notes = await exportTimetable(path, index, placements, by);
      tell([`Wrote ${path}`, ...headedList(`Notes on ${path}`, notes)]);
    } catch (error) {
      problems.push(...problemsOf(error));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
