import type { CallArgument, FileKind } from '@shared/api';
import { REPORTS } from '@shared/calls/output';
import type { Backup } from '@shared/calls/safety';
import { TEMPLATE_NAME } from '@shared/importing/template-name';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { projectName } from '../components/project-name';
import { useNotices } from './notices';
import { useProject } from './project';

type FileRequest = CallArgument<'dialog/choose'>;

/** What the page's own file dialog is asking. */
export interface FileQuestion extends FileRequest {
  title: string;
  answer(path: string | null): void;
}

/** The actions that need a place on disk. */
export const useFiles = defineStore('files', () => {
  const project = useProject();
  const notices = useNotices();
  const question = shallowRef<FileQuestion | null>(null);
  const exporting = ref(false);

  async function choose(title: string, request: FileRequest): Promise<string | null> {
    if (project.host?.nativeDialogs) {
      const outcome = await notices.attempt('dialog/choose', request);
      return outcome.ok ? outcome.value : null;
    }
    const path = await new Promise<string | null>((answer) => {
      question.value = { ...request, title, answer };
    });
    question.value = null;
    return path;
  }

  function chooseTarget(title: string, stem: string, kind: FileKind): Promise<string | null> {
    const name = `${stem.replace(/[\\/:*?"<>|\s]+/g, ' ').trim()}.${kind}`;
    return choose(title, { purpose: 'save', kind, name });
  }

  async function openProject(known?: string): Promise<void> {
    const path =
      known ?? (await choose('Open a project', { purpose: 'open', kind: 'chalk', name: '' }));
    if (path) await notices.attempt('project/open', { path }, 'The project could not be opened');
  }

  async function openBackup({ path }: Backup): Promise<void> {
    const outcome = await notices.attempt('project/open', { path }, 'The backup was not opened');
    if (outcome.ok) notices.tell('You are now working in a copy of the backup');
  }

  /** Saves a copy and goes on in it. Null is the projects folder. */
  async function carryOn(path: string | null = null): Promise<void> {
    const outcome = await notices.attempt('project/carryOn', { path }, 'The copy was not saved');
    if (outcome.ok) notices.tell('You are now working in a copy', [outcome.value]);
  }

  async function carryOnElsewhere(): Promise<void> {
    const stem = `${projectName(project.path)} copy`;
    const path = await chooseTarget('Save a copy and carry on in it', stem, 'chalk');
    if (path) await carryOn(path);
  }

  async function saveTemplate(): Promise<void> {
    const path = await chooseTarget('Save the template', TEMPLATE_NAME, 'xlsx');
    if (!path) return;
    const outcome = await notices.attempt('template/save', { path }, 'The template was not saved');
    if (outcome.ok) notices.tell(`Saved ${path}`);
  }

  async function saveCopy(): Promise<void> {
    // There is no more work to be done in a file that cannot be saved.
    if (project.fault) return carryOnElsewhere();
    const path = await chooseTarget('Save a copy', `${project.name} copy`, 'chalk');
    if (!path) return;
    const outcome = await notices.attempt('project/saveCopy', { path }, 'The copy was not saved');
    if (outcome.ok) notices.tell(`Saved ${path}`);
  }

  async function exportAs(
    kind: FileKind,
    what: Omit<CallArgument<'export/save'>, 'path'> = {},
  ): Promise<void> {
    const { report = 'timetables', by } = what;
    const ending =
      report !== 'timetables' ? ` ${REPORTS[report].toLowerCase()}` : by ? ` by ${by}` : '';
    const path = await chooseTarget(
      what.each ? 'Export into a folder of this name' : 'Export',
      project.name + ending,
      kind,
    );
    if (!path) return;
    exporting.value = true;
    const outcome = await notices.attempt('export/save', { ...what, path }, 'Nothing was exported');
    exporting.value = false;
    if (outcome.ok) notices.tell(`Saved ${outcome.value.path}`, outcome.value.notes);
  }

  async function exportData(): Promise<void> {
    const path = await chooseTarget('Export the school’s data', `${project.name} data`, 'xlsx');
    if (!path) return;
    const outcome = await notices.attempt('export/data', { path }, 'Nothing was exported');
    if (outcome.ok) notices.tell(`Saved ${path}`, outcome.value.notes);
  }

  return {
    question,
    exporting,
    openProject,
    openBackup,
    carryOn,
    carryOnElsewhere,
    saveTemplate,
    saveCopy,
    exportAs,
    exportData,
  };
});
