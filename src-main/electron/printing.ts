import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { app, BrowserWindow, session, type WebContents } from 'electron';
import { InputError } from '@shared/model/input-error';
import type { PrintOptions } from '@shared/printing/options';
import { confineSession, SANDBOXED } from './lockdown';

type Load = (html: string) => Promise<WebContents>;

/** Lends a hidden window that runs no script. */
async function withHiddenWindow<Value>(
  parent: BrowserWindow,
  use: (load: Load) => Promise<Value>,
): Promise<Value> {
  // A file, because a large school's pages pass the length allowed to a data: address.
  const folder = await mkdtemp(join(app.getPath('temp'), 'chalkline-print-'));
  const printSession = session.fromPartition(basename(folder));
  confineSession(printSession, folder);
  const window = new BrowserWindow({
    parent,
    show: false,
    webPreferences: { ...SANDBOXED, javascript: false, session: printSession },
  });
  let count = 0;
  try {
    return await use(async (html) => {
      const path = join(folder, `timetable-${++count}.html`);
      await writeFile(path, html);
      await window.loadFile(path);
      return window.webContents;
    });
  } finally {
    if (!window.isDestroyed()) window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}

/** Shows the system's print dialog for a document. */
export function printDocument(
  parent: BrowserWindow,
  html: string,
  { paper, orientation }: Pick<PrintOptions, 'paper' | 'orientation'>,
): Promise<void> {
  return withHiddenWindow(parent, async (load) => {
    const contents = await load(html);
    await new Promise<void>((resolve, reject) => {
      contents.print(
        { printBackground: true, landscape: orientation === 'landscape', pageSize: paper },
        (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new InputError(`The timetable could not be printed: ${reason}.`));
        },
      );
    });
  });
}

export function documentsToPdf(parent: BrowserWindow, documents: string[]): Promise<Uint8Array[]> {
  return withHiddenWindow(parent, async (load) => {
    const pdfs: Uint8Array[] = [];
    for (const html of documents)
      pdfs.push(
        await (await load(html)).printToPDF({ printBackground: true, preferCSSPageSize: true }),
      );
    return pdfs;
  });
}
