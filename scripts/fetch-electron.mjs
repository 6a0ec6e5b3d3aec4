import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PATIENCE_MS = 8000;

function bytesAt(path) {
  try {
    const found = statSync(path);
    if (!found.isDirectory()) return found.size;
    return readdirSync(path).reduce((sum, name) => sum + bytesAt(join(path, name)), 0);
  } catch {
    // The installer makes and moves files while we count.
    return 0;
  }
}

/**
 * Runs Electron's own installer, which ends at once if the binary is there. A school's firewall may
 * swallow the request, so it is given up when nothing arrives; a slow download is left to finish.
 */
export async function fetchElectron(node, electronPackage, patienceMs = PATIENCE_MS) {
  const downloads = mkdtempSync(join(tmpdir(), 'chalkline-electron-'));
  const installer = spawn(node, [join(electronPackage, 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: downloads, TMP: downloads, TEMP: downloads },
  });

  let bytesSeen = 0;
  let lastProgress = Date.now();
  let announced = false;
  const watch = setInterval(() => {
    const downloaded = bytesAt(downloads);
    if (downloaded > 0 && !announced) {
      console.error('Downloading Electron, once only…');
      announced = true;
    }
    const bytes = downloaded + bytesAt(join(electronPackage, 'dist'));
    if (bytes !== bytesSeen) [bytesSeen, lastProgress] = [bytes, Date.now()];
    else if (Date.now() - lastProgress > patienceMs) installer.kill();
  }, patienceMs / 8);

  const code = await new Promise((resolve) => installer.on('error', resolve).on('exit', resolve));
  clearInterval(watch);
  rmSync(downloads, { recursive: true, force: true });
  return code === 0;
}
