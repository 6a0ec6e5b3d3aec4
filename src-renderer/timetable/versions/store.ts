import type { TimetableList } from '@shared/calls/timetables';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { call } from '../../bridge';
import { useProject } from '../../stores/project';

type Entry = TimetableList['timetables'][number];

/** The names of the open project's timetables. */
export const useVersions = defineStore('versions', () => {
  const project = useProject();
  const list = shallowRef<TimetableList | null>(null);
  let asked = 0;

  const all = computed(() => list.value?.timetables ?? []);
  const current = computed((): Entry | undefined =>
    all.value.find(({ id }) => id === list.value?.currentId),
  );

  /** "Version 2", or the first such name that is not taken. */
  function freshName(): string {
    const taken = new Set(all.value.map(({ name }) => name.toLowerCase()));
    let number = all.value.length + 1;
    while (taken.has(`version ${number}`)) number++;
    return `Version ${number}`;
  }

  async function refresh(): Promise<void> {
    const turn = ++asked;
    const outcome = project.isOpen ? await call('timetable/list', {}) : null;
    if (turn === asked) list.value = outcome?.ok ? outcome.value : null;
  }

  // Every change to the project brings a new history.
  watch(() => project.history, refresh, { immediate: true });

  return { all, current, freshName };
});
