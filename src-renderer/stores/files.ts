import type { CallArgument, FileKind } from '@shared/api';
import { REPORTS } from '@shared/calls/output';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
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

  async function saveTemplate(): Promise<void> {
    const path = await chooseTarget('Save the template', 'Chalkline template', 'xlsx');
    if (!path) return;
    const outcome = await notices.attempt('template/save', { path }, 'The template was not saved');
    if (outcome.ok) notices.tell(`Saved ${path}`);
  }

  async function saveCopy(): Promise<void> {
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

  return { question, exporting, openProject, saveTemplate, saveCopy, exportAs, exportData };
});
