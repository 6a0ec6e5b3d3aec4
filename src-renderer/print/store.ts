import type { Selection } from '@shared/calls/output';
import { counted } from '@shared/model/names';
import { findClashing } from '@shared/printing/handout';
import { defaultPrintOptions, type PrintOptions } from '@shared/printing/options';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useRepair } from '../repair/store';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

export const usePrinting = defineStore('printing', () => {
  const project = useProject();
  const notices = useNotices();
  const options = shallowRef(defaultPrintOptions());
  /** Those that the project holds, which the pages follow. Null until they are known. */
  const saved = shallowRef<PrintOptions | null>(null);
  const report = ref<NonNullable<Selection['report']>>('timetables');
  const changes = ref<Selection['changes']>();
  let saving = Promise.resolve();

  /** What the user should know before handing the timetable out. */
  const faults = computed(() => {
    if (changes.value === 'repair') {
      const broken = useRepair().proposal?.brokenMusts.length;
      return broken ? [`${counted(broken, 'must')} broken`] : [];
    }
    const { index, placements, evaluation } = project;
    const clashing = findClashing(index, placements).size;
    const unplaced = [...index.lessons.keys()].filter((id) => !placements[id]).length;
    const others = evaluation.brokenMusts.filter(({ ruleId }) => ruleId !== null).length;
    return [
      ...(clashing > 0 ? [`${counted(clashing, 'lesson')} in a clash, marked CLASH`] : []),
      ...(unplaced > 0 ? [`${counted(unplaced, 'lesson')} not placed, listed under the grid`] : []),
      ...(others > 0 ? [`${counted(others, 'other must')} broken`] : []),
    ];
  });

  async function load(): Promise<void> {
    saved.value = null;
    const outcome = await notices.attempt('print/options', {});
    if (outcome.ok) options.value = saved.value = outcome.value;
  }

  /** Answers when the change is saved. Changes are saved in the order in which they are made. */
  function set(change: Partial<PrintOptions>): Promise<void> {
    const next = (options.value = { ...options.value, ...change });
    return (saving = saving.then(async () => {
      const outcome = await notices.attempt('print/setOptions', next, 'The option was not saved');
      if (outcome.ok) saved.value = next;
      else options.value = saved.value ?? options.value;
    }));
  }

  return { options, saved, report, changes, faults, load, set };
});
