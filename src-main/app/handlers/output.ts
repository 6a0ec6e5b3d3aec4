import { resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { extensionOf } from '../../formats';
import { exportTimetable, printablePages } from '../exporting';
import { PROJECT_EXTENSION, withExtension } from '../files';
import type { HandlersOf } from './handler';
import { saveCopy } from './project';

export const outputHandlers: HandlersOf<'print' | 'export'> = {
  'print/html': ({ index, placements }, { by }) => printablePages(index, placements, by),

  'print/send': async ({ host, index, placements }, { by }) => {
    if (!host.print)
      throw new InputError("Print from the preview, with your browser's own dialog.");
    await host.print(await printablePages(index, placements, by));
  },

  'export/data': async ({ index }, { path }) => {
    const { exportData } = await import('../export-data');
    return { notes: await exportData(withExtension(path, '.xlsx'), index.school) };
  },

  'export/save': async (workspace, { path, by }) => {
    if (extensionOf(path) === PROJECT_EXTENSION) {
      saveCopy(workspace, resolve(path));
      return { notes: [] };
    }
    return {
      notes: await exportTimetable(resolve(path), workspace.index, workspace.placements, by),
    };
  },
};
