import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isRunning } from '../app/safety/project-lock';

const LOOK_EVERY_MS = 500;
/** npm, its shell, the start script and an older Node. */
const MOST_LAUNCHERS = 4;

function describe(pid: number): { name: string; parent: number } | null {
  try {
    const text =
      process.platform === 'linux'
        ? readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/^\d+ \((.*)\) \S (\d+) .*/s, '$2 $1')
        : execFileSync('ps', ['-o', 'ppid=', '-o', 'command=', '-p', `${pid}`], {
            encoding: 'utf8',
          });
    const [parent, name] = text.trim().split(/\s+/);
    return { name, parent: Number(parent) };
  } catch {
    return null;
  }
}

/** The processes from this one's parent up to npm, or only the parent where that cannot be told. */
function launchers(): number[] {
  const chain = [process.ppid];
  while (process.platform !== 'win32' && chain.length <= MOST_LAUNCHERS) {
    const last = describe(chain[chain.length - 1]);
    if (!last) break;
    if (last.name === 'npm') return chain;
    chain.push(last.parent);
  }
  return [process.ppid];
}

/**
 * `npx chalkline` and `npm start` run under a shell, which passes on neither a signal nor npm's
 * death. Started in any other way, as by `nohup`, Chalkline may outlive its parent.
 */
export function onLauncherGone(listener: () => void): () => void {
  const isByNpm = /^"?chalkline\b|scripts\/start\.mjs/.test(process.env.npm_lifecycle_script ?? '');
  if (!isByNpm) return () => {};
  const watched = launchers();
  const timer = setInterval(() => watched.every(isRunning) || listener(), LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
