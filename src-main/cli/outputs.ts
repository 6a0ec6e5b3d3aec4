import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Selection } from '@shared/calls/output';
import { InputError } from '@shared/model/input-error';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Week } from '@shared/model/week';
import type { PrintOptions } from '@shared/printing/options';
import { nameKey } from '@shared/tables/names';
import { listOwners } from '@shared/views/owners';
import {
  checkFormat,
  exportTimetable,
  folderFor,
  printOptionsOf,
  type ExportJob,
} from '../app/exporting';
import { accessing, isSameFile, PROJECT_EXTENSION, realPath } from '../app/files';
import { defaultFolders } from '../app/folders';
import { problemsOf } from '../app/problems';
import { prepareToReplace, refuseIfOpen } from '../app/safety/replacing';
import { extensionOf } from '../formats';
import { printOptionsFrom, type OutputFlags } from './output-options';
import { headedList, tell } from './terminal';

/** Also under another name, by a link. */
function isExistingProject(path: string): boolean {
  return (
    existsSync(path) &&
    statSync(path).size > 0 &&
    [path, realPath(path)].some((name) => extensionOf(name) === PROJECT_EXTENSION)
  );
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
  if (!isExistingProject(path)) return null;
  if (extensionOf(path) !== PROJECT_EXTENSION)
    return `it is a link to the project ${realPath(path)}`;
  if (!overwrite)
    return 'a project of that name exists. Choose another name, or add --overwrite to replace it';
  refuseIfOpen(path);
  return null;
}

function obstacleToFolder(path: string, inputs: string[], overwrite: boolean): string | null {
  const folder = folderFor(path);
  if (!existsSync(folder)) return null;
  if (!statSync(folder).isDirectory()) return `the file ${folder} is in the way of its folder`;
  accessSync(folder, constants.W_OK);
  const alike = readdirSync(folder)
    .filter((name) => extensionOf(name) === extensionOf(path))
    .map((name) => join(realPath(folder), name));
  if (alike.some((file) => inputs.some((input) => isSameFile(input, file))))
    return `${folder} holds an input`;
  const link = alike.find(isExistingProject);
  if (link) return `${link} is a link to the project ${realPath(link)}`;
  return !overwrite && alike.length > 0
    ? `${folder} has such files already. Choose another name, or add --overwrite`
    : null;
}

function checkOutput(path: string, inputs: string[], flags: OutputFlags): void {
  if (!flags.data) checkFormat(path, flags, flags.each);
  else if (extensionOf(path) !== '.xlsx')
    throw new InputError(`Cannot write ${path}: --data writes only .xlsx files.`);
  const { overwrite = false, each } = flags;
  const obstacle = accessing(
    path,
    'write',
    () =>
      obstacleTo(path, inputs, overwrite) ?? (each && obstacleToFolder(path, inputs, overwrite)),
  );
  if (obstacle) throw new InputError(`Cannot write ${path}: ${obstacle}.`);
}

/** Runs before any work, so that a long search never ends in a file that cannot be written. */
export async function checkOutputs(flags: OutputFlags, inputs: string[]): Promise<PrintOptions> {
  const { out = [] } = flags;
  for (const [at, path] of out.entries()) {
    checkOutput(path, inputs, flags);
    if (out.slice(0, at).some((earlier) => isSameFile(earlier, path)))
      throw new InputError(`--out names ${path} twice.`);
    if (extensionOf(path) === '.pdf') (await import('../print/pdf')).chromiumForPdf();
  }
  if (flags.timeZone) new (await import('../formats/calendar/zone')).Zone(flags.timeZone);
  const project = inputs.find((path) => extensionOf(path) === PROJECT_EXTENSION);
  return printOptionsFrom(flags, project === undefined ? undefined : await printOptionsOf(project));
}

/** Likewise, once the week is known: a calendar needs its weekdays. */
export async function checkCalendar(
  { out = [] }: OutputFlags,
  week: Week,
  options: PrintOptions,
): Promise<void> {
  if (out.some((path) => extensionOf(path) === '.ics'))
    new (await import('../formats/calendar/term')).Term(week, options, Date.now());
}

/** Turns the names after `--only` into keys. */
export function selectionFrom(
  { by, report, only }: OutputFlags,
  index: SchoolIndex,
  placements: Placements,
): Selection {
  const owners = only && listOwners(index, placements, by ?? 'group');
  const keyOf = (name: string): string => {
    const owner =
      owners?.find((each) => each.name === name) ??
      owners?.find((each) => nameKey(each.name) === nameKey(name));
    if (!owner) throw new InputError(`--only: there is no ${by ?? 'group'} "${name}".`);
    return owner.key;
  };
  return { by, report, only: only?.map(keyOf) };
}

/** One file that fails does not cost the others. */
export async function writeOutputs(flags: OutputFlags, job: ExportJob): Promise<void> {
  const problems: string[] = [];
  for (const out of flags.out ?? []) {
    try {
      // A project may have taken the name during the search.
      checkOutput(out, [], flags);
      if (isExistingProject(out)) {
        const { Backups } = await import('../app/safety/backups');
        tell(prepareToReplace(out, new Backups(defaultFolders().settingsFolder)));
      }
      const { path, notes } = flags.data
        ? {
            path: out,
            notes: await (await import('../app/export-data')).exportData(out, job.index.school),
          }
        : await exportTimetable(out, { ...job, each: flags.each });
      tell([`Wrote ${path}`, ...headedList(`Notes on ${path}`, notes)]);
    } catch (error) {
      problems.push(...problemsOf(error));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
