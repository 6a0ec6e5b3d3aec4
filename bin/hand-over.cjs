'use strict';

const { existsSync } = require('node:fs');
const { join } = require('node:path');

const IS_WINDOWS = process.platform === 'win32';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** The binary of the `node` package, or null when it is not installed. */
function findProjectNode() {
  const lookedIn = require.resolve.paths('node') ?? [];
  const binaries = lookedIn.map((folder) =>
    join(folder, 'node', 'bin', IS_WINDOWS ? 'node.exe' : 'node'),
  );
  return binaries.find(existsSync) ?? null;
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

module.exports = { findProjectNode, handOver, stopWithLauncher };
