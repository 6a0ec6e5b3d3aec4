interface CommandEntry {
  label: string;
  /** Held with Ctrl, or ⌘ on a Mac, unless it is a function key. */
  keys?: string;
}

/** What the menus and the shortcuts ask of the window, which carries it out in either host. */
export const COMMANDS = {
  new: { label: 'New school…', keys: 'N' },
  open: { label: 'Open project…', keys: 'O' },
  import: { label: 'Import…', keys: 'I' },
  saveCopy: { label: 'Save a copy…', keys: 'Shift+S' },
  restore: { label: 'Restore a backup…' },
  exportCsv: { label: 'Export as CSV…', keys: 'E' },
  exportHtml: { label: 'Export as HTML…' },
  exportFet: { label: 'Export for FET…' },
  exportData: { label: 'Export the school’s data…' },
  print: { label: 'Print…', keys: 'P' },
  close: { label: 'Close project', keys: 'W' },
  undo: { label: 'Undo', keys: 'Z' },
  redo: { label: 'Redo', keys: 'Shift+Z' },
  showSchool: { label: 'School', keys: '1' },
  showRules: { label: 'Rules', keys: '2' },
  showGenerate: { label: 'Generate', keys: '3' },
  showTimetable: { label: 'Timetable', keys: '4' },
  showCompare: { label: 'Compare', keys: '5' },
  showPrint: { label: 'Print', keys: '6' },
  help: { label: 'Help and shortcuts', keys: 'F1' },
  errorLog: { label: 'Error log' },
} satisfies Record<string, CommandEntry>;

export type Command = keyof typeof COMMANDS;

/** These need no open project. Undo and redo serve text fields too. */
export const ALWAYS_AVAILABLE: Command[] = [
  'new',
  'open',
  'import',
  'restore',
  'undo',
  'redo',
  'help',
  'errorLog',
];

/** Such as `Ctrl+Shift+S`, given the name of the main modifier. */
export function shortcutOf(command: Command, modifier: string): string | undefined {
  const { keys }: CommandEntry = COMMANDS[command];
  return keys === undefined || /^F\d/.test(keys) ? keys : `${modifier}+${keys}`;
}
