import type { ImportRequest } from '@shared/calls/importing';
import type { Corrections, ImportChoices, Merge } from '@shared/importing/choices';
import type { ImportPreview } from '@shared/importing/preview';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import { until } from '../components/until';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { encodeFile, type EncodedFile } from './read-files';

/** An import from the choice of its files until it is made or given up. */
export const useImport = defineStore('import', () => {
  const project = useProject();
  const notices = useNotices();
  const files = shallowRef<EncodedFile[]>([]);
  const days = ref<number | null>(null);
  const periods = ref<number | null>(null);
  const replace = ref(false);
  const keepMissing = ref(false);
  /** Undefined until the user corrects something, so that the project's own are used. */
  const choices = shallowRef<ImportChoices>();
  const preview = shallowRef<ImportPreview | null>(null);
  /** Of the call itself. */
  const failures = shallowRef<string[]>([]);
  const busy = ref(false);

  const request = computed((): ImportRequest => ({
    files: files.value,
    days: days.value,
    periods: periods.value,
    replace: replace.value,
    keepMissing: keepMissing.value,
    choices: choices.value,
  }));
  const problems = computed(() =>
    failures.value.length > 0 ? failures.value : (preview.value?.problems ?? []),
  );
  const isReady = computed(
    () => !busy.value && problems.value.length === 0 && Boolean(preview.value?.counts.length),
  );

  /** One reading at a time; what changed meanwhile is read next. */
  async function refresh(): Promise<void> {
    if (busy.value) return;
    busy.value = true;
    for (let asked; asked !== request.value && files.value.length > 0;) {
      asked = request.value;
      const outcome = await call('import/preview', asked);
      if (asked !== request.value) continue;
      preview.value = outcome.ok ? outcome.value : null;
      failures.value = outcome.ok ? [] : outcome.problems;
    }
    busy.value = false;
  }
  watch(request, refresh);

  /** A file of the same name gives way, so that a mended one can be chosen again. */
  async function add(chosen: File[]): Promise<void> {
    if (chosen.length === 0) return;
    try {
      const added = await Promise.all(chosen.map(encodeFile));
      if (files.value.length === 0) {
        [preview.value, failures.value, choices.value] = [null, [], undefined];
        [days.value, periods.value, replace.value, keepMissing.value] = [
          null,
          null,
          project.isOpen,
          false,
        ];
      }
      files.value = [
        ...files.value.filter(({ name }) => !added.some((file) => file.name === name)),
        ...added,
      ];
    } catch (error) {
      const lines = [error instanceof Error ? error.message : String(error)];
      if (files.value.length > 0) failures.value = lines;
      else notices.fail('Nothing was imported', lines);
    }
  }

  /** A range copied from a spreadsheet is text with tabs. */
  function paste(text: string): Promise<void> {
    let number = 1;
    const nameOf = (): string => `Pasted cells${number > 1 ? ` ${number}` : ''}.tsv`;
    while (files.value.some(({ name }) => name === nameOf())) number++;
    return add(text.trim() ? [new File([text], nameOf())] : []);
  }

  function choose(change: (old: ImportChoices) => Partial<ImportChoices>): void {
    const old = choices.value ?? preview.value?.choices;
    if (old) choices.value = { ...old, ...change(old) };
  }

  function correct(place: string, corrections: Corrections): void {
    const headers = preview.value?.sheets.find((sheet) => sheet.place === place)?.headers;
    choose(({ sheets }) => {
      const own = sheets.find(({ sheet }) => sheet === place);
      // Another layout or header has other columns.
      const kept =
        'layout' in corrections || 'headerRow' in corrections ? [] : (own?.columns ?? []);
      const columns = [...new Map([...kept, ...(corrections.columns ?? [])])];
      return {
        sheets: [
          ...sheets.filter((other) => other !== own),
          { ...own, ...corrections, sheet: place, headers, columns },
        ],
      };
    });
  }

  function setMerged(merge: Merge, isMerged: boolean): void {
    choose(({ merges }) => ({
      merges: [...merges.filter(({ from }) => from !== merge.from), ...(isMerged ? [merge] : [])],
    }));
  }

  async function confirm(): Promise<void> {
    const [before, isNew] = [project.path, !replace.value];
    busy.value = true;
    const outcome = await call('project/import', request.value);
    // Opening a project clears the notes of the last one.
    if (outcome.ok && isNew) await until(() => project.path !== before);
    busy.value = false;
    if (!outcome.ok) return void (failures.value = outcome.problems);
    files.value = [];
    project.importNotes = outcome.value.notes;
  }

  return {
    files,
    days,
    periods,
    replace,
    keepMissing,
    preview,
    problems,
    busy,
    isReady,
    add,
    paste,
    choose,
    correct,
    setMerged,
    confirm,
  };
});
