import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app, BrowserWindow, session } from 'electron';
import { InputError } from '@shared/model/input-error';
import { confineSession, SANDBOXED } from './lockdown';

/** Shows the system's print dialog for a document, from a hidden window that runs no script. */
export async function printDocument(parent: BrowserWindow, html: string): Promise<void> {
  // A file, because a large school's pages pass the length allowed to a data: address.
  const folder = await mkdtemp(join(app.getPath('temp'), 'chalkline-print-'));
  const printSession = session.fromPartition('print');
  confineSession(printSession, folder);
  const window = new BrowserWindow({
    parent,
    show: false,
    webPreferences: { ...SANDBOXED, javascript: false, session: printSession },
  });
  try {
    const path = join(folder, 'timetable.html');
    await writeFile(path, html);
    await window.loadFile(path);
    await new Promise<void>((resolve, reject) => {
      window.webContents.print(
        { printBackground: true, landscape: true, usePrinterDefaultPageSize: true },
        (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new InputError(`The timetable could not be printed: ${reason}.`));
        },
      );
    });
  } finally {
    if (!window.isDestroyed()) window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}
