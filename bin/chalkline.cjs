#!/usr/bin/env node
'use strict';

const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { findProjectNode, handOver, stopWithLauncher } = require('./hand-over.cjs');

// The SQLite binding crashes an older Node with a segmentation fault.
const NEEDED_NODE = 24;
const CLI = join(__dirname, '..', 'out', 'main', 'cli.js');

function refuse(message) {
  console.error(message);
  process.exitCode = 2;
}

if (!existsSync(CLI)) {
  refuse('Chalkline is not built yet. Run "npm ci" and then "npm run build".');
} else if (parseInt(process.versions.node, 10) >= NEEDED_NODE) {
  require('node:module').enableCompileCache();
  stopWithLauncher();
  require(CLI);
} else {
  const node = findProjectNode();
  if (node && node !== process.execPath) handOver(node, [__filename, ...process.argv.slice(2)]);
  else refuse(`Chalkline needs Node ${NEEDED_NODE}. Run "npm ci", which installs it.`);
}
