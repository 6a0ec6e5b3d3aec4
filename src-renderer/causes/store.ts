import type { Outcome } from '@shared/api';
import type { Cause, Explanation } from '@shared/advice';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import { tellAccepted } from '../repair/accepted';
import { useAdvising } from '../stores/advising';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

/** The checks wait for a pause in the typing. */
const PAUSE_MS = 300;

/** Why the school has no valid timetable: what the checks find as it changes, and what a search finds on request. */
export const useCauses = defineStore('causes', () => {
  const project = useProject();
  const navigation = useNavigation();
  const notices = useNotices();
  const advising = useAdvising();
  const checked = shallowRef<Cause[]>([]);
  const answer = shallowRef<Outcome<Explanation> | null>(null);

  const explanation = computed(() => (answer.value?.ok ? answer.value.value : null));
  const all = computed(() => explanation.value?.causes ?? checked.value);
  const locks = computed(() =>
    JSON.stringify(Object.entries(project.placements).filter(([, place]) => place?.locked)),
  );

  async function find(): Promise<void> {
    navigation.screen = 'causes';
    answer.value = null;
    answer.value = await advising.ask('advice/explain', {});
  }

  async function relax(choice: number | null): Promise<void> {
    const outcome = await advising.ask('advice/relax', { choice }, { changesProject: true });
    if (outcome?.ok === false) notices.fail('Nothing was changed', outcome.problems);
    if (!outcome?.ok) return;
    navigation.screen = 'timetable';
    tellAccepted('The timetable is now valid', outcome.value);
  }

  watch(
    [() => project.path, () => project.school, locks],
    ([path], [pathBefore], onStale) => {
      if (path !== pathBefore) checked.value = [];
      let isStale = false;
      const timer = setTimeout(async () => {
        const outcome = project.isOpen ? await call('advice/check', {}) : null;
        if (!isStale) checked.value = outcome?.ok ? outcome.value : [];
      }, PAUSE_MS);
      onStale(() => {
        isStale = true;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  watch(
    () => project.history,
    () => (answer.value = null),
  );

  return { checked, answer, explanation, all, find, relax };
});
