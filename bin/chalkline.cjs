#!/usr/bin/env node
'use strict';

const { existsSync } = require('node:fs');
const { join } = require('node:path');
const {
  IS_NEW_ENOUGH,
  NO_NODE,
  findProjectNode,
  handOver,
  stopWithLauncher,
} = require('./hand-over.cjs');

const CLI = join(__dirname, '..', 'out', 'main', 'cli.js');

function refuse(message) {
  console.error(message);
  process.exitCode = 2;
}

if (!existsSync(CLI)) {
  refuse('Chalkline is not built yet. Run "npm ci" and then "npm run build".');
} else if (IS_NEW_ENOUGH) {
  require('node:module').enableCompileCache();
  stopWithLauncher();
  require(CLI);
} else {
  const node = findProjectNode();
  if (node && node !== process.execPath) handOver(node, [__filename, ...process.argv.slice(2)]);
  else refuse(NO_NODE);
}
