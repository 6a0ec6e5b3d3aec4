import { findChromium } from '../../src-main/print/find-chromium';

/** Speaks after the last test, where it will be read. */
export function teardown() {
  if (findChromium()) return;
  const advice =
    'No Chromium was found, so the tests in a browser cannot run. Install Chromium, Chrome or Edge ' +
    '(on Debian: sudo apt-get install chromium), or set CHALKLINE_CHROMIUM to the path of one.';
  // A run in CI must not pass by skipping them.
  if (process.env.CI) throw new Error(advice);
  console.warn(advice);
}
