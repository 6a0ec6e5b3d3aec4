import type { Outcome } from '@shared/api';
import type { GenerateOptions, GenerationSummary, Progress } from '@shared/generation';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { call, listen } from '../bridge';
import { EMPTY_LOG, withProgress } from '../generate/run-log';
import { useNotices } from './notices';
import { useProject } from './project';

const REDRAW_MS = 200;

/** The options being edited and the latest run. They outlive a visit to another screen. */
export const useGeneration = defineStore('generation', () => {
  const project = useProject();
  const notices = useNotices();
  const options = ref<GenerateOptions>(structuredClone(project.generateOptions));
  const log = shallowRef(EMPTY_LOG);
  const outcome = shallowRef<Outcome<GenerationSummary> | null>(null);
  /** Null unless this page started the run. */
  const startedAt = ref<number | null>(null);
  const stopping = ref(false);
  let waiting: Progress[] = [];

  function clear(): void {
    waiting = [];
    log.value = EMPTY_LOG;
    outcome.value = null;
    startedAt.value = null;
  }

  function flush(): void {
    if (waiting.length > 0) log.value = withProgress(log.value, waiting);
    waiting = [];
  }

  async function start(keepCurrent: boolean): Promise<void> {
    clear();
    startedAt.value = Date.now();
    // A valid timetable has met the earlier endings already, so it gets all the time.
    const improvesValid = keepCurrent && project.evaluation.brokenMusts.length === 0;
    const until = improvesValid ? 'time' : options.value.until;
    // Only refinement can start from a timetable.
    const method = keepCurrent ? 'full' : options.value.method;
    const answer = await call('generation/start', { ...options.value, keepCurrent, until, method });
    if (!answer.ok) outcome.value = answer;
  }

  async function stop(): Promise<void> {
    stopping.value = true;
    await notices.attempt('generation/stop', {});
    stopping.value = false;
  }

  listen((event) => {
    if (event.name === 'generation/progress') {
      if (waiting.length === 0) setTimeout(flush, REDRAW_MS);
      waiting = waiting.concat(event.progress);
    } else if (event.name === 'generation/finished') {
      flush();
      outcome.value = event.outcome;
    }
  });

  watch(
    () => project.path,
    () => {
      clear();
      options.value = structuredClone(project.generateOptions);
    },
  );

  return { options, log, outcome, startedAt, stopping, start, stop };
});
