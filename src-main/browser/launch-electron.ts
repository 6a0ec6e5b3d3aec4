import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { WINDOW_SHOWN } from '../app/window-shown';
import { onStopSignal } from './stop-signals';

export type ElectronRun = { ran: true; exitCode: number } | { ran: false; reason: string };

/** Looks without loading the `electron` package, which would start a download. */
export function findElectron(appFolder: string): string | null {
  try {
    const manifest = createRequire(join(appFolder, 'package.json')).resolve(
      'electron/package.json',
    );
    const folder = dirname(manifest);
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

/** Runs the desktop window until it closes. Failing before a window was shown is not a run. */
export function runElectron(appFolder: string, file: string | null): Promise<ElectronRun> {
  const binary = findElectron(appFolder);
  if (!binary) return Promise.resolve({ ran: false, reason: 'has not been downloaded' });

  const child = spawn(binary, file ? [appFolder, file] : [appFolder], {
    stdio: ['ignore', 'pipe', 'pipe'],
    // Terminals inside some editors set ELECTRON_RUN_AS_NODE, which leaves Electron with no windows.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, [WINDOW_SHOWN.variable]: '1' },
  });
  let shown = false;
  let stopped = false;
  child.stdout.on('data', (text: Buffer) => (shown ||= text.includes(WINDOW_SHOWN.line)));
  child.stderr.on('data', (text: Buffer) => shown && process.stderr.write(text));
  const releaseSignals = onStopSignal(() => {
    // A second signal would end Electron before it has closed the project.
    if (!stopped) child.kill();
    stopped = true;
  });

  return new Promise<ElectronRun>((resolve) => {
    const failed: ElectronRun = { ran: false, reason: 'does not run on this computer' };
    child.on('error', () => resolve(failed));
    child.on('close', (code) => {
      // Code 0 with no window is a second instance that passed its file to the first.
      const ran = shown || stopped || code === 0;
      resolve(ran ? { ran, exitCode: code ?? (stopped ? 0 : 1) } : failed);
    });
  }).finally(releaseSignals);
}
