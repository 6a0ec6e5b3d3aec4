import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** A new folder with a disk of one megabyte on it, or null where none can be mounted. */
function mount() {
  const folder = mkdtempSync(join(tmpdir(), 'chalkline-disk-'));
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', folder]).status === 0)
    return folder;
  rmdirSync(folder);
  return null;
}

function unmount(folder: string) {
  spawnSync('umount', ['--lazy', folder]);
  rmSync(folder, { recursive: true, force: true });
}

const trial = process.platform === 'linux' ? mount() : null;
if (trial) unmount(trial);
export const canMountDisks = trial !== null;

/** A real file system, to be filled, locked or pulled out. It goes when the test ends. */
export function smallDisk() {
  const folder = mount()!;
  onTestFinished(() => unmount(folder));
  const filler = join(folder, 'filler');
  return {
    folder,
    fill: () => expect(() => writeFileSync(filler, Buffer.alloc(2 ** 20))).toThrow(/ENOSPC/),
    makeRoom: () => rmSync(filler),
    makeReadOnly: () => execFileSync('mount', ['-o', 'remount,ro', folder]),
    pullOut: () => unmount(folder),
  };
}
