import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { ALWAYS_AVAILABLE, COMMANDS, shortcutOf, type Command } from '@shared/commands';

interface MenuContent {
  hasProject: boolean;
  recentProjects: string[];
  openRecent(path: string): void;
  choose(command: Command): void;
}

const LINE: Item = { type: 'separator' };

/** Sets the whole menu. Undo and Redo are no roles: only the page knows if text is being typed. */
export function installMenu({ hasProject, recentProjects, openRecent, choose }: MenuContent): void {
  const isMac = process.platform === 'darwin';
  const only = (wanted: boolean, ...items: Item[]): Item[] => (wanted ? items : []);
  const items = (...commands: Command[]): Item[] =>
    commands.map((command) => ({
      label: COMMANDS[command].label,
      accelerator: shortcutOf(command, 'CmdOrCtrl'),
      enabled: hasProject || ALWAYS_AVAILABLE.includes(command),
      click: () => choose(command),
    }));
  const recent = recentProjects.map(
    // A single & would mark the next letter as the item's key.
    (path): Item => ({ label: path.replaceAll('&', '&&'), click: () => openRecent(path) }),
  );

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...only(isMac, { role: 'appMenu' }),
      {
        label: '&File',
        submenu: [
          ...items('new', 'open'),
          { label: 'Open recent', enabled: recent.length > 0, submenu: recent },
          ...items('import'),
          LINE,
          ...items('saveCopy', 'restore'),
          LINE,
          ...items('exportCsv', 'exportHtml', 'exportFet', 'exportData', 'print'),
          LINE,
          ...items('close'),
          ...only(!isMac, { role: 'quit' }),
        ],
      },
      {
        label: '&Edit',
        submenu: [
          ...items('undo', 'redo'),
          LINE,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
        ],
      },
      {
        label: '&View',
        submenu: [
          ...items(
            'showSchool',
            'showRules',
            'showGenerate',
            'showTimetable',
            'showCompare',
            'showPrint',
          ),
          LINE,
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'resetZoom' },
          LINE,
          { role: 'togglefullscreen' },
        ],
      },
      ...only(isMac, { role: 'windowMenu' }),
      {
        label: '&Help',
        role: 'help',
        submenu: [...items('help', 'errorLog'), ...only(!isMac, { role: 'about' })],
      },
    ]),
  );
}
