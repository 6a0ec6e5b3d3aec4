import { join, resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { createApplication } from '../app/application';
import { defaultFolders } from '../app/folders';
import { tryImportOnThread } from '../app/import/trial-thread';
import { createPool } from '../solver/pool';
import { launchBrowser } from './launch-browser';
import { runElectron } from './launch-electron';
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
  if (launch && !browser) {
    const run = await runElectron(APP_FOLDER, path);
    if (run.ran) return run.exitCode;
    console.error(`Electron ${run.reason}, so Chalkline opens in your browser instead.`);
  }
  await serveUntilStopped(path, launch);
  return 0;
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
    if (path !== null) {
      const opened = await application.call('project/open', { path });
      if (!opened.ok) throw new InputError(opened.problems);
    }
    const server = await startServer(application, join(APP_FOLDER, 'out', 'renderer'));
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
