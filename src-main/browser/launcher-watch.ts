import { describeProcess, isRunning } from '../app/safety/processes';

const LOOK_EVERY_MS = 500;
/** npm, its shell, the start script and an older Node. */
const MOST_LAUNCHERS = 4;

/** The processes from this one's parent up to npm, or only the parent where that cannot be told. */
function launchers(): number[] {
  const chain = [process.ppid];
  while (chain.length <= MOST_LAUNCHERS) {
    const last = describeProcess(chain[chain.length - 1]);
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
  const isByNpm = /^["']?chalkline\b|scripts\/start\.mjs/.test(
    process.env.npm_lifecycle_script ?? '',
  );
  if (!isByNpm) return () => {};
  const watched = launchers();
  const timer = setInterval(() => watched.every(isRunning) || listener(), LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
