import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Session, WebContents, WebPreferences } from 'electron';

export const SANDBOXED: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
};

export function isFileInside(folder: string, url: string): boolean {
  try {
    const path = relative(folder, fileURLToPath(url));
    return path.split(sep)[0] !== '..' && !isAbsolute(path);
  } catch {
    // Not a file's address.
    return false;
  }
}

/** Pages of this session get no permission and no network, and can read only `folder`. */
export function confineSession(session: Session, folder: string): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, answer) => {
    answer({ cancel: !(isFileInside(folder, url) || /^(data|blob):/.test(url)) });
  });
}

/** Dictionaries are fetched past webRequest, and even for a window whose `spellcheck` is off. */
export function stopDictionaryDownloads(session: Session): void {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

/** This also keeps a file that is dropped on the window from replacing the page. */
export function pinToItsPage(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
