// These scripts start on a fresh clone, so they use nothing but Node 20's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProjectNode, NO_NODE } from '../bin/hand-over.cjs';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

const BUILD_INPUTS = [
  'src-shared',
  'src-main',
  'src-renderer',
  'resources',
  'electron.vite.config.ts',
  'tsconfig.base.json',
  'package.json',
  'package-lock.json',
];
const BUILD_STAMP = join(ROOT, 'out', 'built-from');
const INSTALL_OPTIONS = [
  // No package needs its install script, and our own `prepare` would start this install again.
  '--ignore-scripts',
  // The npm that runs this script hands down its own options.
  '--include=dev --include=optional --global=false --dry-run=false',
  '--no-audit --no-fund --loglevel=error',
];

const readText = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : null);
const readJson = (...path) => JSON.parse(readText(join(ROOT, ...path)));

/** Standard output is kept for the application's own answer, so a step prints to standard error. */
export function runStep(failure, command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(failure);
  process.exit(status ?? 1);
}

/** The script behind one of an installed package's commands. */
export function commandOf(name) {
  const { bin } = readJson('node_modules', name, 'package.json');
  return join(ROOT, 'node_modules', name, bin[name]);
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isCurrent = (name) => {
    const installed = readJson('node_modules', name, 'package.json');
    return installed !== null && installed.version === locked[`node_modules/${name}`]?.version;
  };
  return Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent);
}

export function installIfMissing() {
  if (isInstalled() && findProjectNode()) return;
  console.error('Installing the packages that Chalkline needs…');
  // `npm ci` empties node_modules first, and this script may be running on the Node inside it.
  const verb = process.execPath.startsWith(join(ROOT, 'node_modules')) ? 'install' : 'ci';
  runStep(
    'The packages could not be installed. Check the internet connection and try again.',
    `npm ${verb} ${INSTALL_OPTIONS.join(' ')}`,
    [],
    { shell: true },
  );
  if (findProjectNode()) return;
  console.error(NO_NODE);
  process.exit(2);
}

function filesAt(path) {
  const found = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!found) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesAt(join(path, name)));
}

/** By content, because a checkout or a copy leaves modification times meaningless. */
function sourceFingerprint() {
  const hash = createHash('sha256');
  for (const path of BUILD_INPUTS.flatMap(filesAt).sort()) {
    hash.update(`\0${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

export function build() {
  console.error('Building Chalkline…');
  const fingerprint = sourceFingerprint();
  rmSync(BUILD_STAMP, { force: true });
  runStep('The build failed.', findProjectNode(), [
    commandOf('electron-vite'),
    'build',
    '--logLevel=warn',
  ]);
  writeFileSync(BUILD_STAMP, fingerprint);
}

export function buildIfStale() {
  if (readText(BUILD_STAMP) !== sourceFingerprint()) build();
}
