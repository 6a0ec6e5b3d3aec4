import { join } from 'node:path';
import { BrowserWindow, ipcMain, session, type IpcMainInvokeEvent } from 'electron';
import type { AppEvent, CallArgument, Outcome } from '@shared/api';
import { createApplication } from '../app/application';
import { defaultFolders } from '../app/folders';
import { recentProjects } from '../app/recent-projects';
import { tryImportOnThread } from '../app/import/trial-thread';
import { createPool } from '../solver/pool';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { chooseFile } from './dialogs';
import { confineSession, isFileInside, SANDBOXED } from './lockdown';
import { installMenu } from './menu';
import { documentsToPdf, printDocument } from './printing';

// This module is built into out/main.
const RENDERER_FOLDER = join(import.meta.dirname, '..', 'renderer');
const PRELOAD = join(import.meta.dirname, '..', 'preload', 'preload.js');

const REFUSED: Outcome<never> = { ok: false, problems: ['Chalkline answers only its own window.'] };

export interface Desktop {
  window: BrowserWindow;
  /** Brings the window to the front, on the given project if there is one. */
  show(path: string | null): Promise<void>;
  /** Saves a running generation's best timetable and closes the project. */
  close(): Promise<void>;
}

/** Joins one window to the application. */
export function createDesktop(): Desktop {
  confineSession(session.defaultSession, RENDERER_FOLDER);
  const window = new BrowserWindow({
    title: 'Chalkline',
    width: 1360,
    height: 860,
    minWidth: 900,
    minHeight: 600,
    show: false,
    webPreferences: { ...SANDBOXED, preload: PRELOAD },
  });
  const application = createApplication({
    ...defaultFolders(),
    createRunner: createPool,
    tryImport: tryImportOnThread,
    chooseFile: (request) => chooseFile(window, request),
    print: (html, paper) => printDocument(window, html, paper),
    makePdfs: (documents) => documentsToPdf(window, documents()),
  });

  const send = (event: AppEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
  };
  const report = (outcome: Outcome<unknown>): void => {
    if (outcome.ok) return;
    const { problems, backup } = outcome;
    send({ name: 'app/failed', problems, ...(backup && { backup }) });
  };
  application.listen(send);
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, argument: unknown) =>
    isFromPage(event, window) ? application.call(name, argument) : REFUSED,
  );

  let pageLoaded: Promise<void> | undefined;
  async function show(path: string | null): Promise<void> {
    // The project comes first, so that the page opens on it with no glimpse of the first screen.
    const opened = path === null ? null : await application.call('project/open', { path });
    await (pageLoaded ??= window.loadFile(join(RENDERER_FOLDER, 'index.html')));
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.show();
    if (opened) report(opened);
  }

  async function openChosenProject(): Promise<void> {
    const request: CallArgument<'dialog/choose'> = { purpose: 'open', kind: 'chalk', name: '' };
    const chosen = await application.call('dialog/choose', request);
    if (chosen.ok && typeof chosen.value === 'string') await show(chosen.value);
    report(chosen);
  }

  const { settingsFolder } = defaultFolders();
  const showMenu = (hasProject: boolean): void =>
    installMenu({
      hasProject,
      recentProjects: recentProjects(settingsFolder),
      openRecent: (path) => void show(path),
      choose(command) {
        if (command === 'open') void openChosenProject();
        else if (command === 'close') void application.call('project/close', {}).then(report);
        else send({ name: 'menu/chosen', command });
      },
    });
  showMenu(false);
  application.listen((event) => {
    if (event.name === 'project/opened' && !window.isDestroyed()) showMenu(event.project !== null);
  });
  return { window, show, close: () => application.close() };
}

function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed() || sender !== window.webContents) return false;
  return senderFrame?.parent === null && isFileInside(RENDERER_FOLDER, senderFrame.url);
}
