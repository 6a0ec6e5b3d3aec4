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
  /** The school's data, and not its timetable. */
  data?: true;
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

function checkOutput(path: string, inputs: string[], { overwrite, data }: OutputFlags): void {
  if (!data) exporterFor(path);
  else if (extensionOf(path) !== '.xlsx')
    throw new InputError(`Cannot write ${path}: --data writes only .xlsx files.`);
  const obstacle = accessing(path, 'write', () => obstacleTo(path, inputs, overwrite ?? false));
  if (obstacle) throw new InputError(`Cannot write ${path}: ${obstacle}.`);
}

/** Runs before any work, so that a long search never ends in a file that cannot be written. */
export function checkOutputs(flags: OutputFlags, inputs: string[]): void {
  const { out = [] } = flags;
  for (const [at, path] of out.entries()) {
    checkOutput(path, inputs, flags);
    if (out.slice(0, at).some((earlier) => isSameFile(earlier, path))) {
      throw new InputError(`--out names ${path} twice.`);
    }
  }
}

/** One file that fails does not cost the others. */
export async function writeOutputs(
  flags: OutputFlags,
  index: SchoolIndex,
  placements: Placements,
): Promise<void> {
  const problems: string[] = [];
  for (const path of flags.out ?? []) {
    try {
      // A project may have taken the name during the search.
      checkOutput(path, [], flags);
      const notes = flags.data
        ? await (await import('../app/export-data')).exportData(path, index.school)
        : await exportTimetable(path, index, placements, flags.by);
      tell([`Wrote ${path}`, ...headedList(`Notes on ${path}`, notes)]);
    } catch (error) {
      problems.push(...problemsOf(error));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
