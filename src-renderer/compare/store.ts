import { changesBetween } from '@shared/compare/changes';
import { profileOf } from '@shared/compare/profile';
import type { Id } from '@shared/model/basics';
import type { Timetable } from '@shared/model/timetable';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { useVersions } from '../timetable/versions/store';

/** Something of the first timetable, and the same of the second. */
export type Pair<Value> = [first: Value, second: Value];

/** The two timetables that the Compare screen shows. */
export const useComparison = defineStore('comparison', () => {
  const project = useProject();
  const versions = useVersions();
  const navigation = useNavigation();
  const picked = ref<Pair<Id> | null>(null);
  const timetables = shallowRef<Pair<Timetable> | null>(null);
  let asked = 0;

  /** Until the user picks, the current timetable against its neighbour, the older one first. */
  const ids = computed((): Pair<Id> | null => {
    const all = versions.all.map(({ id }) => id);
    if (all.length < 2) return null;
    if (picked.value?.every((id) => all.includes(id))) return picked.value;
    const at = Math.max(1, all.indexOf(versions.current?.id ?? all[0]));
    return [all[at - 1], all[at]];
  });

  const result = computed(() => {
    if (!timetables.value) return null;
    const [first, second] = timetables.value;
    const { index } = project;
    return {
      names: [first.name, second.name] satisfies Pair<string>,
      profiles: [profileOf(index, first.placements), profileOf(index, second.placements)] as const,
      changes: changesBetween(index, first.placements, second.placements),
    };
  });

  /** Picking what the other side has swaps the two. */
  function pick(side: 0 | 1, id: Id): void {
    if (!ids.value) return;
    const other = ids.value[1 - side] === id ? ids.value[side] : ids.value[1 - side];
    picked.value = side === 0 ? [id, other] : [other, id];
  }

  async function load(): Promise<void> {
    const turn = ++asked;
    const wanted = navigation.screen === 'compare' ? (ids.value ?? []) : [];
    const [first, second] = await Promise.all(
      wanted.map((timetableId) => call('timetable/get', { timetableId })),
    );
    if (turn === asked)
      timetables.value = first?.ok && second.ok ? [first.value, second.value] : null;
  }

  // The list is fetched anew after every change to the project.
  watch([ids, () => versions.all, () => navigation.screen], load, { immediate: true });
  watch(
    () => project.path,
    () => (picked.value = null),
  );

  return { ids, result, pick };
});
