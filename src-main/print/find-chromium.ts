import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  const onPath = COMMANDS.flatMap((name) =>
    PATH.split(delimiter)
      .filter(Boolean)
      .map((dir) => join(dir, name)),
  );
  const onMac = ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = [PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((dir) =>
    dir
      ? [
          join(dir, 'Google/Chrome/Application/chrome.exe'),
          join(dir, 'Microsoft/Edge/Application/msedge.exe'),
        ]
      : [],
  );
  return [...onPath, ...onMac, ...onWindows];
}

/** CHALKLINE_CHROMIUM if it is set, else an installed Chromium, Chrome or Edge. */
export function findChromium(): string | null {
  const chosen = process.env.CHALKLINE_CHROMIUM;
  const places = chosen ? [chosen] : usualPlaces();
  return places.find((path) => existsSync(path) && statSync(path).isFile()) ?? null;
}
