import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { CallArgument, FileKind } from '@shared/api';

const KIND_NAMES: Record<FileKind, string> = {
  chalk: 'Chalkline project',
  csv: 'CSV table',
  html: 'Web page',
  xlsx: 'Excel workbook',
  fet: 'FET file',
  sol: 'ITC-2007 solution',
  pdf: 'PDF document',
  ics: 'Calendar',
};

export async function chooseFile(
  window: BrowserWindow,
  { purpose, kind, name, folder }: CallArgument<'dialog/choose'> & { folder: string },
): Promise<string | null> {
  const filters = [{ name: KIND_NAMES[kind], extensions: [kind] }];
  if (purpose === 'open') {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: folder,
      filters,
      properties: ['openFile'],
    });
    return canceled ? null : filePaths[0];
  }

  let defaultPath = join(folder, basename(name));
  do {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    if (extname(filePath).toLowerCase() === `.${kind}`) return filePath;
    // Linux adds no extension. If adding it names a file that exists, the user must confirm that.
    defaultPath = `${filePath}.${kind}`;
  } while (existsSync(defaultPath));
  return defaultPath;
}
