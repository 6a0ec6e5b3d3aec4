import { Menu, type MenuItemConstructorOptions } from 'electron';

interface MenuActions {
  openProject(): void;
  closeProject(): void;
}

/** Undo, redo and printing are the page's own, so that they work alike in a browser. */
export function installMenu({ openProject, closeProject }: MenuActions): void {
  const isMac = process.platform === 'darwin';
  const only = (wanted: boolean, ...items: MenuItemConstructorOptions[]): typeof items =>
    wanted ? items : [];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...only(isMac, { role: 'appMenu' }),
      {
        label: '&File',
        submenu: [
          { label: '&Open project…', accelerator: 'CmdOrCtrl+O', click: openProject },
          { label: '&Close project', click: closeProject },
          ...only(!isMac, { type: 'separator' }, { role: 'quit' }),
        ],
      },
      {
        label: '&Edit',
        submenu: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
      },
      {
        label: '&View',
        submenu: [
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'resetZoom' },
          { type: 'separator' },
          { role: 'togglefullscreen' },
        ],
      },
      isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
    ]),
  );
}
