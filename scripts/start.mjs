import { join } from 'node:path';
import { findProjectNode, handOver } from '../bin/hand-over.cjs';
import { fetchElectron } from './fetch-electron.mjs';
import { buildIfStale, installIfMissing, ROOT } from './project.mjs';

const args = process.argv.slice(2);
const parent = process.ppid;

installIfMissing();
buildIfStale();
const node = findProjectNode();
// If this brings no binary, `open` says so and uses the browser.
if (!args.includes('--browser') && !args.includes('--no-launch')) {
  await fetchElectron(node, join(ROOT, 'node_modules', 'electron'));
}
// npm runs scripts in the project's folder, but a file name is meant from where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
handOver(node, [join(ROOT, 'bin', 'chalkline.cjs'), 'open', ...args]);

// When npm is told to stop, it ends only the shell between it and this script.
const orphanWatch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(orphanWatch);
  process.kill(process.pid, 'SIGTERM');
}, 500).unref();
