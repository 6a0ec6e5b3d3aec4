import { ALWAYS_AVAILABLE, type Command } from '@shared/commands';
import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { listen } from '../bridge';
import { useFiles } from './files';
import { useNavigation } from './navigation';
import { useNotices } from './notices';
import { useProject } from './project';

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio])';

/** Undo and redo then belong to the text. */
export function isTyping(): boolean {
  return document.activeElement?.matches(TEXT_FIELD) ?? false;
}

/** Carries out what a menu, a shortcut or a button asks for. */
export const useCommands = defineStore('commands', () => {
  const project = useProject();
  const files = useFiles();
  const notices = useNotices();
  const navigation = useNavigation();
  const dialog = ref<'new' | 'import' | 'restore' | 'help' | 'errorLog' | null>(null);
  /** Whose backups the Restore dialog starts with, if not the open project's. */
  const restoring = ref<string | null>(null);
  /** Counts Print asked for while its preview is showing, which then prints. */
  const printRequests = ref(0);

  function showBackups(projectPath: string | null): void {
    restoring.value = projectPath;
    dialog.value = 'restore';
  }

  const show = (screen: string) => (): void => void (navigation.screen = screen);
  const actions: Record<Command, () => unknown> = {
    new: () => (dialog.value = 'new'),
    open: () => files.openProject(),
    import: () => (dialog.value = 'import'),
    saveCopy: () => files.saveCopy(),
    restore: () => showBackups(null),
    exportCsv: () => files.exportAs('csv'),
    exportHtml: () => files.exportAs('html'),
    exportFet: () => files.exportAs('fet'),
    exportData: () => files.exportData(),
    print: () =>
      navigation.screen === 'print' ? printRequests.value++ : (navigation.screen = 'print'),
    close: () => notices.attempt('project/close', {}),
    undo: () => notices.attempt('history/undo', {}),
    redo: () => notices.attempt('history/redo', {}),
    showSchool: show('school'),
    showRules: show('rules'),
    showGenerate: show('generate'),
    showTimetable: show('timetable'),
    showCompare: show('compare'),
    showPrint: show('print'),
    help: () => (dialog.value = 'help'),
    errorLog: () => (dialog.value = 'errorLog'),
  };

  function isPossible(command: Command): boolean {
    if (command === 'undo' || command === 'redo')
      return project.history[command] !== null && !project.generating;
    if (command === 'exportCsv' || command === 'exportHtml') return project.hasTimetable;
    return project.isOpen || ALWAYS_AVAILABLE.includes(command);
  }

  /** Nothing happens behind an open dialog. */
  function run(command: Command): void {
    if (document.querySelector('dialog:modal')) return;
    if (isPossible(command)) actions[command]();
    else if (project.isOpen && command.startsWith('export'))
      notices.fail('Nothing was exported', ['There is no timetable yet. Generate one first.']);
  }

  listen((event) => {
    if (event.name !== 'menu/chosen') return;
    const { command } = event;
    if ((command === 'undo' || command === 'redo') && isTyping()) document.execCommand(command);
    else run(command);
  });
  watch(
    () => project.path,
    () => (dialog.value = null),
  );

  return { dialog, restoring, printRequests, isPossible, run, showBackups };
});
