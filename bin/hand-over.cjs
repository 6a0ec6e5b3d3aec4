'use strict';

const { existsSync } = require('node:fs');
const { join } = require('node:path');

const IS_WINDOWS = process.platform === 'win32';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

// The SQLite binding crashes an older Node with a segmentation fault.
const NEEDED_NODE = 24;
const IS_NEW_ENOUGH = parseInt(process.versions.node, 10) >= NEEDED_NODE;
const NO_NODE =
  `Chalkline needs Node ${NEEDED_NODE}, and this is Node ${process.versions.node}. ` +
  `Install Node ${NEEDED_NODE}, or install Chalkline again with its optional packages, which bring it.`;

/**
 * The Node of the one optional package that npm installs on this system, hoisted or not. Failing
 * that, this Node if it will do, or null.
 */
function findProjectNode() {
  const names = Object.keys(require('../package.json').optionalDependencies);
  const binaries = module.paths.flatMap((folder) =>
    names.map((name) => join(folder, name, 'bin', IS_WINDOWS ? 'node.exe' : 'node')),
  );
  return binaries.find(existsSync) ?? (IS_NEW_ENOUGH ? process.execPath : null);
}

/** Runs a script on another Node in this process's place: same signals, same way of ending. */
function handOver(node, scriptAndArguments) {
  const child = require('node:child_process').spawn(node, scriptAndArguments, {
    // The channel carries nothing. It closes when this process dies, however it dies.
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    // In our process group the child would hear Ctrl+C twice: from the terminal and from us.
    detached: !IS_WINDOWS,
  });
  // A Windows console tells the child itself, and kill() there would end it with no clean-up.
  const forward = (signal) => IS_WINDOWS || child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);

  child.on('error', (error) => {
    console.error(`Chalkline could not start ${node}: ${error.message}`);
    process.exit(2);
  });
  child.on('exit', (code, signal) => {
    for (const each of STOP_SIGNALS) process.off(each, forward);
    process.exitCode = code ?? 1;
    if (signal) process.kill(process.pid, signal);
  });
}

/** The other end of `handOver`: the launcher's death counts as a request to stop. */
function stopWithLauncher() {
  if (!process.channel) return;
  process.once('disconnect', () => {
    if (!process.emit('SIGTERM', 'SIGTERM')) process.kill(process.pid, 'SIGTERM');
  });
  process.channel.unref();
}

module.exports = { IS_NEW_ENOUGH, NO_NODE, findProjectNode, handOver, stopWithLauncher };
