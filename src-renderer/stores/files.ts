import type { CallArgument, FileKind, ViewKind } from '@shared/api';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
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

  async function exportAs(kind: FileKind, by: ViewKind = 'group'): Promise<void> {
    const stem = kind === 'html' ? `${project.name} by ${by}` : project.name;
    const path = await chooseTarget('Export', stem, kind);
    if (!path) return;
    const outcome = await notices.attempt('export/save', { path, by }, 'Nothing was exported');
    if (outcome.ok) notices.tell(`Saved ${path}`, outcome.value.notes);
  }

  async function exportData(): Promise<void> {
    const path = await chooseTarget('Export the school’s data', `${project.name} data`, 'xlsx');
    if (!path) return;
    const outcome = await notices.attempt('export/data', { path }, 'Nothing was exported');
    if (outcome.ok) notices.tell(`Saved ${path}`, outcome.value.notes);
  }

  return { question, openProject, saveTemplate, saveCopy, exportAs, exportData };
});
