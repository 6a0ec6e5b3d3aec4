import { findProjectNode, handOver } from '../bin/hand-over.cjs';
import { buildIfStale, commandOf, installIfMissing } from './project.mjs';

installIfMissing();
buildIfStale();
handOver(findProjectNode(), [commandOf('vitest'), ...process.argv.slice(2)]);
