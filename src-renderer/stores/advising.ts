import type { CallArgument, CallResult, Outcome } from '@shared/api';
import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { call, listen } from '../bridge';
import { useProject } from './project';

type Search = 'advice/explain' | 'advice/relax' | 'advice/repair';

/** The one search for a cause or a repair that is under way. */
export const useAdvising = defineStore('advising', () => {
  const project = useProject();
  const running = ref<Search | null>(null);
  const progress = ref('');
  let turns = 0;

  /** Answers null if a later search, or a change to the project, has made the answer useless. */
  async function ask<Name extends Search>(
    name: Name,
    argument: CallArgument<Name>,
    { changesProject = false } = {},
  ): Promise<Outcome<CallResult<Name>> | null> {
    const [turn, { history }] = [++turns, project];
    [running.value, progress.value] = [name, 'Starting'];
    const outcome = await call(name, argument);
    if (turn !== turns) return null;
    running.value = null;
    return changesProject || history === project.history ? outcome : null;
  }

  function stop(): void {
    if (running.value) void call('advice/stop', {});
  }

  function abandon(): void {
    stop();
    turns++;
    running.value = null;
  }

  listen((event) => {
    if (event.name === 'advice/progress') progress.value = event.message;
  });
  // Every change to the project brings a new history.
  watch(() => project.history, stop);

  return { running, progress, ask, stop, abandon };
});
