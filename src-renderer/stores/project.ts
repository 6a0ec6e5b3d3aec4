import type { History, HostInfo, ProjectState } from '@shared/api';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { emptySchool } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Evaluation } from '@shared/rules/evaluate';
import { Ledger } from '@shared/rules/ledger';
import { keepUnchanged } from '@shared/editing/changes';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { connection, listen } from '../bridge';
import { useNotices } from './notices';

const NO_SCHOOL = emptySchool();
const NO_PLACEMENTS: Placements = {};
const NO_HISTORY: History = { undo: null, redo: null };
const NOT_JUDGED: Evaluation = { valid: false, brokenMusts: [], missedWishes: [], cost: 0 };
/** With more lessons, the first judging would keep the window blank for a noticeable time. */
const MOST_JUDGED_AT_ONCE = 2000;

/** A read-only mirror of the open project. It changes only by the application's events. */
export const useProject = defineStore('project', () => {
  const notices = useNotices();
  const state = shallowRef<ProjectState | null>(null);
  const host = shallowRef<HostInfo | null>(null);
  /** False until it is known whether a project is open. */
  const ready = ref(false);
  /** What the import that made this project had to say. */
  const importNotes = shallowRef<string[]>([]);
  let eventsSeen = 0;

  const isOpen = computed(() => state.value !== null);
  const path = computed(() => state.value?.path ?? '');
  const school = computed(() => state.value?.school ?? NO_SCHOOL);
  const name = computed(() => school.value.name || 'Untitled school');
  const announced = computed(() => state.value?.timetable.placements ?? NO_PLACEMENTS);
  /** An event brings every placement anew, and only the cards of those that differ need drawing. */
  const placements = computed((before?: Placements) => keepUnchanged(announced.value, before));
  const history = computed(() => state.value?.history ?? NO_HISTORY);
  const generating = computed(() => state.value?.generating ?? false);
  const fault = computed(() => state.value?.fault ?? null);
  const generateOptions = computed(() => state.value?.generateOptions ?? DEFAULT_GENERATE_OPTIONS);
  const hasTimetable = computed(() => Object.values(placements.value).some(Boolean));
  const index = computed(() => new SchoolIndex(school.value));
  const ledger = computed(() => new Ledger(index.value));
  /** True for the one frame in which a large project is drawn before it is judged. */
  const awaitsJudging = ref(false);
  const evaluation = computed(() =>
    awaitsJudging.value ? NOT_JUDGED : ledger.value.evaluate(placements.value),
  );

  watch(
    path,
    () => {
      awaitsJudging.value = index.value.lessons.size > MOST_JUDGED_AT_ONCE;
      requestAnimationFrame(() => setTimeout(() => (awaitsJudging.value = false)));
    },
    { flush: 'sync' },
  );

  async function refreshHost(): Promise<void> {
    const outcome = await notices.attempt('host/info', {});
    if (outcome.ok) host.value = outcome.value;
  }

  async function catchUp(): Promise<void> {
    const seenBefore = eventsSeen;
    const [outcome] = await Promise.all([notices.attempt('project/get', {}), refreshHost()]);
    // An event that overtook the answer may be newer than it.
    if (eventsSeen !== seenBefore) return catchUp();
    if (outcome.ok) state.value = outcome.value;
    ready.value = true;
  }

  listen((event) => {
    if (event.name === 'project/opened') {
      eventsSeen++;
      if (state.value) importNotes.value = [];
      state.value = event.project;
      void refreshHost();
    } else if (event.name === 'project/changed') {
      eventsSeen++;
      if (state.value) state.value = { ...state.value, ...event.changes };
    }
  });

  watch(
    () => fault.value?.message,
    (_now, passed) => passed && notices.withdraw(passed),
  );

  watch(
    connection,
    (now) => {
      if (now === 'open') void catchUp();
    },
    { immediate: true },
  );

  return {
    ready,
    host,
    importNotes,
    isOpen,
    path,
    school,
    name,
    placements,
    history,
    generating,
    fault,
    generateOptions,
    hasTimetable,
    index,
    ledger,
    awaitsJudging,
    evaluation,
  };
});
