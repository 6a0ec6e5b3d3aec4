import { findProjectNode } from '../bin/hand-over.cjs';
import { buildIfStale, commandOf, installIfMissing, runStep } from './project.mjs';

installIfMissing();
buildIfStale();
// Not `handOver`: electron-builder would listen on its channel, and never end.
runStep('The desktop application could not be packed.', findProjectNode(), [
  commandOf('electron-builder'),
  '--config=resources/electron-builder.yml',
  '--publish=never',
  ...process.argv.slice(2),
]);
