import type { Outcome } from '@shared/api';
import type { Chain, ChainAnswer, ChainGoal } from '@shared/editing/chains/chain';
import type { Id } from '@shared/model/basics';
import { counted, courseName } from '@shared/model/names';
import type { Violation } from '@shared/rules/evaluate';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../../bridge';
import { useNotices } from '../../stores/notices';
import { useProject } from '../../stores/project';
import { usePreview } from '../preview';

function ask(goal: ChainGoal, patient: boolean): Promise<Outcome<ChainAnswer>> {
  if (goal.kind === 'slot') return call('timetable/makeRoom', { ...goal, patient });
  const { message, lessonIds } = goal.violation;
  return call('timetable/fix', { message, lessonIds, patient });
}

/** The request that the side panel shows, and the chains of moves offered for it. */
export const useMakeRoom = defineStore('make-room', () => {
  const project = useProject();
  const preview = usePreview();
  const notices = useNotices();
  const goal = shallowRef<ChainGoal | null>(null);
  /** Null while the search runs, and once the timetable has changed under it. */
  const answer = shallowRef<ChainAnswer | null>(null);
  const stale = ref(false);
  const applying = ref(false);
  /** Counts requests and changes, so that a late answer is known and dropped. */
  let turn = 0;

  const isOpen = computed(() => goal.value !== null);
  const lessonName = computed(() => {
    const lesson = goal.value?.kind === 'slot' && project.index.lessons.get(goal.value.lessonId);
    return lesson ? courseName(lesson.course, project.index) : '';
  });

  function show(chain: Chain | null): void {
    preview.moves = chain?.moves ?? null;
  }

  function forget(): void {
    turn++;
    answer.value = null;
    stale.value = false;
    show(null);
  }

  async function search(wanted: ChainGoal, patient = false): Promise<void> {
    forget();
    goal.value = wanted;
    const asked = turn;
    const outcome = await ask(wanted, patient);
    if (asked !== turn) return;
    answer.value = outcome.ok
      ? outcome.value
      : { chains: [], complete: true, obstacles: outcome.problems };
  }

  function forSlot(lessonId: Id, { day, period }: { day: number; period: number }): void {
    void search({ kind: 'slot', lessonId, day, period });
  }

  function forViolation(violation: Violation): void {
    void search({ kind: 'violation', violation });
  }

  /** Renews stale offers, or gives more time to a search that ran out of it. */
  function searchAgain(): void {
    if (goal.value) void search(goal.value, answer.value?.complete === false);
  }

  function close(): void {
    if (!goal.value) return;
    forget();
    goal.value = null;
  }

  async function apply(chain: Chain): Promise<void> {
    if (applying.value || !answer.value?.chains.includes(chain)) return;
    const applied = goal.value;
    const label =
      applied?.kind === 'slot'
        ? `Make room for ${lessonName.value}`
        : `Fix a problem with ${counted(chain.moves.length, 'move')}`;
    applying.value = true;
    const outcome = await notices.attempt(
      'lesson/arrange',
      { label, placements: chain.moves },
      'The lessons were not moved',
    );
    applying.value = false;
    if (outcome.ok && goal.value === applied) close();
  }

  watch(
    [() => project.placements, () => project.school, () => project.generating],
    () => {
      if (!goal.value) return;
      if (applying.value) return close();
      forget();
      stale.value = true;
    },
    { flush: 'sync' },
  );
  watch(() => project.path, close);

  return {
    goal,
    answer,
    stale,
    isOpen,
    lessonName,
    forSlot,
    forViolation,
    searchAgain,
    show,
    apply,
    close,
  };
});
