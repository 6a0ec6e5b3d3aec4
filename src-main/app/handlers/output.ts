import { basename, dirname, resolve } from 'node:path';
import type { Selection } from '@shared/calls/output';
import { InputError } from '@shared/model/input-error';
import { SchoolIndex } from '@shared/model/school-index';
import {
  defaultPrintOptions,
  printOptionsSchema,
  type PrintOptions,
} from '@shared/printing/options';
import { extensionOf } from '../../formats';
import { SaveFault } from '../../store/file-errors';
import {
  exportTimetable,
  folderFor,
  PRINT_SETTING,
  printablePages,
  type ExportJob,
} from '../exporting';
import { PROJECT_EXTENSION, unusedPath, withExtension } from '../files';
import { proposals } from '../repairing';
import { baselineOf } from '../withdrawals';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';
import { saveCopy } from './project';
import { findTimetable } from './timetables';

function optionsOf({ file }: Workspace): PrintOptions {
  return file.setting(PRINT_SETTING, printOptionsSchema, defaultPrintOptions());
}

/** The timetable to print, and the one to mark its changes from. */
function timetablesOf(
  workspace: Workspace,
  { changes }: Selection,
): Pick<ExportJob, 'index' | 'placements' | 'earlier'> {
  const { index, placements } = workspace;
  if (changes === undefined) return { index, placements };
  if (changes !== 'repair')
    return { index, placements, earlier: findTimetable(workspace, changes) };
  const proposed = proposals.get(workspace);
  return {
    index: new SchoolIndex(proposed.school),
    placements: proposed.placements,
    earlier: baselineOf(
      { school: index.school, placements },
      { school: proposed.school, placements },
    ),
  };
}

function jobOf(workspace: Workspace, selection: Selection): ExportJob {
  const { makePdfs } = workspace.host;
  return {
    ...timetablesOf(workspace, selection),
    selection,
    options: optionsOf(workspace),
    makePdfs,
  };
}

export const outputHandlers: HandlersOf<'print' | 'export'> = {
  'print/options': optionsOf,

  'print/setOptions': ({ file }, options) => {
    try {
      file.saveSetting(PRINT_SETTING, options);
    } catch (error) {
      if (!(error instanceof SaveFault)) throw error;
      // A project that cannot be saved can still be printed, and its banner gives the cause.
      file.holdSetting(PRINT_SETTING, options);
    }
  },

  'print/html': (workspace, selection) => printablePages(jobOf(workspace, selection)),

  'print/send': async (workspace, selection) => {
    if (!workspace.host.print)
      throw new InputError("Print from the preview, with your browser's own dialog.");
    const job = jobOf(workspace, selection);
    await workspace.host.print(await printablePages(job), job.options);
  },

  'export/data': async ({ index }, { path }) => {
    const { exportData } = await import('../export-data');
    return { notes: await exportData(withExtension(path, '.xlsx'), index.school) };
  },

  'export/save': async (workspace, { path, each, ...selection }) => {
    // No dialog has asked about the folder, so one that exists is left alone.
    const target = each
      ? unusedPath(dirname(resolve(path)), basename(folderFor(path)), '') + extensionOf(path)
      : resolve(path);
    if (extensionOf(path) !== PROJECT_EXTENSION)
      return exportTimetable(target, { ...jobOf(workspace, selection), each });
    saveCopy(workspace, resolve(path));
    return { path, notes: [] };
  },
};
