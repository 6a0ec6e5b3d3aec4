import { join, resolve } from 'node:path';
import type { Failure } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import { createApplication, type Application } from '../app/application';
import { defaultFolders } from '../app/folders';
import { tryImportOnThread } from '../app/import/trial-thread';
import { createPool } from '../solver/pool';
import { launchBrowser } from './launch-browser';
import { runElectron } from './launch-electron';
import { onLauncherGone } from './launcher-watch';
import { startServer } from './server';
import { onStopSignal } from './stop-signals';

interface OpenRequest {
  file: string | null;
  /** Do not try Electron. */
  browser: boolean;
  /** False starts neither Electron nor a browser: the address is printed, and nothing else. */
  launch: boolean;
}

// This module is built into out/main.
const APP_FOLDER = join(import.meta.dirname, '..', '..');

/** Shows the application, and answers with the exit code when it has closed. */
export async function openWindow({ file, browser, launch }: OpenRequest): Promise<number> {
  const path = file === null ? null : resolve(file);
  const stopWatching = onLauncherGone(() => process.emit('SIGTERM', 'SIGTERM'));
  try {
    if (launch && !browser) {
      const run = await runElectron(APP_FOLDER, path);
      if (run.ran) return run.exitCode;
      console.error(`Electron ${run.reason}, so Chalkline opens in your browser instead.`);
    }
    await serveUntilStopped(path, launch);
    return 0;
  } finally {
    stopWatching();
  }
}

/** Tells each page that connects of the refusal, until some project has been opened. */
function offeringBackup(application: Application, refusal: Failure): Application {
  let isSettled = false;
  application.listen(({ name }) => (isSettled ||= name === 'project/opened'));
  return {
    ...application,
    listen(listener) {
      if (!isSettled) queueMicrotask(() => listener({ name: 'app/failed', ...refusal }));
      return application.listen(listener);
    },
  };
}

/** A project that is refused is bad input, unless the window has a backup to offer. */
async function openedOn(application: Application, path: string): Promise<Application> {
  const opened = await application.call('project/open', { path });
  if (opened.ok) return application;
  const { problems, backup } = opened;
  if (!backup) throw new InputError(problems);
  console.error([...problems, `The window offers its last good backup, ${backup.path}`].join('\n'));
  return offeringBackup(application, { problems, backup });
}

async function serveUntilStopped(path: string | null, launch: boolean): Promise<void> {
  const stop = Promise.withResolvers<void>();
  const releaseSignals = onStopSignal(() => stop.resolve());
  const application = createApplication({
    ...defaultFolders(),
    createRunner: createPool,
    tryImport: tryImportOnThread,
  });
  try {
    const served = path === null ? application : await openedOn(application, path);
    const server = await startServer(served, join(APP_FOLDER, 'out', 'renderer'));
    if (launch) console.error('Chalkline is at the address below. Press Ctrl+C here to quit.');
    console.log(server.url);
    if (launch) launchBrowser(server.url);
    await stop.promise;
    await server.close();
  } finally {
    await application.close();
    releaseSignals();
  }
}
