// npm runs this before it packs, which is also how it installs from a git URL.
import { buildIfStale, installIfMissing } from './project.mjs';

// npm also runs it after an install in a clone, which should be quick and need no working source.
const { npm_command: command, npm_package_resolved: packedFrom } = process.env;
const isPacking = command === 'pack' || command === 'publish' || packedFrom !== undefined;

if (isPacking) {
  installIfMissing();
  buildIfStale();
}
