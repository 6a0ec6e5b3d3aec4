import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import { defaultFolders } from '../app/folders';
import { ErrorLog } from '../app/safety/error-log';
import { WINDOW_SHOWN } from '../app/window-shown';
import { createDesktop, type Desktop } from './desktop';
import { pinToItsPage, stopDictionaryDownloads } from './lockdown';

/** A page that dies again within this time would only go on dying. */
const RELOAD_PAUSE_MS = 10_000;

const { settingsFolder } = defaultFolders();
const log = new ErrorLog(settingsFolder);

function fileInArguments(): string | null {
  // The program's path comes first, and then the project's folder unless it is packaged.
  const [file] = process.argv.filter((word) => !word.startsWith('-')).slice(app.isPackaged ? 1 : 2);
  return file ? resolve(file) : null;
}

function fail(error: unknown): void {
  log.write('main process', error);
  dialog.showErrorBox(
    'Chalkline has to close',
    error instanceof Error ? error.message : `${error}`,
  );
  app.exit(1);
}

function runFirstInstance(firstFile: string | null): void {
  let desktop: Desktop | null = null;
  let fileToOpen = firstFile;
  let closing: Promise<void> | undefined;
  let reloadedAt = 0;

  log.watchProcess();
  // Electron, unlike Node, only warns of these.
  process.on('unhandledRejection', (error) => log.write('main process', error));
  app.on('render-process-gone', (_event, contents, { reason, exitCode }) => {
    if (closing || reason === 'clean-exit') return;
    log.write('window', `The page's process ended: ${reason}, code ${exitCode}.`);
    if (contents !== desktop?.window.webContents || Date.now() - reloadedAt < RELOAD_PAUSE_MS)
      return;
    // The project is the main process's, so the page loses nothing.
    reloadedAt = Date.now();
    contents.reload();
  });

  const show = (path: string | null): void => {
    if (!desktop) fileToOpen = path ?? fileToOpen;
    else if (!closing) desktop.show(path).catch(fail);
  };
  // macOS sends a double-clicked file this way, and may do so before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  // The second instance names its file itself, because Chromium reorders its argv.
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { file } = (data ?? {}) as { file?: unknown };
    show(typeof file === 'string' ? file : null);
  });
  app.on('session-created', stopDictionaryDownloads);
  app.on('web-contents-created', (_event, contents) => pinToItsPage(contents));
  app.on('before-quit', (event) => {
    if (!desktop) return;
    event.preventDefault();
    closing ??= desktop.close().then(() => app.exit(0), fail);
  });
  // Without a listener Electron would quit by itself; closing the one window is what quits.
  app.on('window-all-closed', () => {});

  app
    .whenReady()
    .then(async () => {
      desktop = createDesktop();
      desktop.window.on('closed', () => app.quit());
      await desktop.show(fileToOpen);
      if (process.env[WINDOW_SHOWN.variable]) console.log(WINDOW_SHOWN.line);
    })
    .catch((error: unknown) => closing ?? fail(error));
}

// Chromium's own files and the single-instance lock go with the settings.
const windowData = join(settingsFolder, 'window');
mkdirSync(windowData, { recursive: true });
app.setPath('userData', windowData);

const file = fileInArguments();
if (app.requestSingleInstanceLock({ file })) runFirstInstance(file);
else app.quit();
