import type { Outcome } from '@shared/api';
import type { Repair } from '@shared/advice';
import { changesBetween } from '@shared/compare/changes';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useAdvising } from '../stores/advising';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { tellAccepted } from './accepted';

/** The proposed repair. It lasts until it is accepted or discarded, or the project changes. */
export const useRepair = defineStore('repair', () => {
  const project = useProject();
  const navigation = useNavigation();
  const notices = useNotices();
  const advising = useAdvising();
  const freedom = ref(0);
  const answer = shallowRef<Outcome<Repair> | null>(null);

  const proposal = computed(() => (answer.value?.ok ? answer.value.value : null));
  const changes = computed(() =>
    proposal.value
      ? changesBetween(project.index, project.placements, proposal.value.placements)
      : [],
  );

  async function propose(): Promise<void> {
    answer.value = null;
    answer.value =
      (await advising.ask('advice/repair', { freedom: freedom.value })) ?? answer.value;
  }

  function open(): void {
    navigation.screen = 'repair';
    if (!proposal.value && advising.running !== 'advice/repair') void propose();
  }

  function discard(): void {
    advising.abandon();
    answer.value = null;
    navigation.screen = 'timetable';
  }

  async function accept(): Promise<void> {
    const outcome = await notices.attempt('advice/accept', {}, 'The repair was not saved');
    if (!outcome.ok) return;
    navigation.screen = 'timetable';
    tellAccepted('The repair is saved', outcome.value);
  }

  watch(
    () => project.history,
    () => (answer.value = null),
  );
  watch(
    () => project.path,
    () => (freedom.value = 0),
  );

  return { freedom, answer, proposal, changes, propose, open, discard, accept };
});
