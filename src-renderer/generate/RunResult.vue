<script setup lang="ts">
import type { GenerationSummary } from '@shared/generation';
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import { useCauses } from '../causes/store';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber, formatSeconds } from '../components/format';
import MessageBox from '../components/MessageBox.vue';
import { useGeneration } from '../stores/generation';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import FigureList from './FigureList.vue';
import RunNotes from './RunNotes.vue';

const ENDINGS: Record<GenerationSummary['ended'], string> = {
  time: 'used its time',
  settled: 'ended when it had stopped getting better',
  feasible: 'ended at the first valid timetable',
  perfect: 'met every wish',
  impossible: 'ended because no move can mend what is left',
  stopped: 'was stopped',
  'two-phase': 'ended after phase 2',
};

const project = useProject();
const generation = useGeneration();
const navigation = useNavigation();
const causes = useCauses();

const summary = computed(() => (generation.outcome?.ok ? generation.outcome.value : null));
const brokenMusts = computed(() => project.evaluation.brokenMusts.map(({ message }) => message));
const title = computed(() => {
  if (project.evaluation.valid) return 'The timetable is valid';
  if (brokenMusts.value.length === 0) return 'No clashes, but some rules were not checked';
  return `The timetable breaks ${counted(brokenMusts.value.length, 'must')}`;
});
const figures = computed(() => {
  const { missedWishes, cost } = project.evaluation;
  const ids = [...project.index.lessons.keys()];
  const placed = ids.filter((id) => project.placements[id]).length;
  const toValid = summary.value?.secondsToValid ?? null;
  return [
    { label: 'Lessons placed', value: `${formatNumber(placed)} of ${formatNumber(ids.length)}` },
    { label: 'Musts broken', value: formatNumber(brokenMusts.value.length) },
    { label: 'Wishes missed', value: formatNumber(missedWishes.length) },
    { label: 'Cost', value: formatNumber(cost) },
    ...(toValid === null ? [] : [{ label: 'Clash-free after', value: formatSeconds(toValid) }]),
  ];
});
</script>

<template>
  <section class="card stack result" aria-label="Result">
    <div class="row">
      <AppIcon
        :name="project.evaluation.valid ? 'check' : 'alert'"
        :size="20"
        class="mark"
        :class="project.evaluation.valid ? 'good' : 'bad'"
      />
      <h2>{{ title }}</h2>
      <p v-if="summary" class="muted small">
        The last run {{ ENDINGS[summary.ended] }} ({{ formatSeconds(summary.seconds) }},
        {{ counted(summary.threads, 'thread') }}, seed {{ summary.seed }}).
      </p>
    </div>
    <div class="row">
      <FigureList :figures="figures" class="grow" />
      <button class="primary" @click="navigation.screen = 'timetable'">See the timetable</button>
    </div>
    <MessageBox
      v-if="brokenMusts.length > 0"
      tone="bad"
      title="Keep improving, move these lessons by hand, or ease a rule:"
      :lines="brokenMusts"
    >
      <button @click="causes.find">Find the cause</button>
    </MessageBox>
    <RunNotes
      title="Notes on this run"
      :notes="summary?.notes ?? []"
      :unfolded="brokenMusts.length > 0"
    />
  </section>
</template>

<style scoped>
.result {
  --lines-height: 100px;
}

.mark {
  color: var(--tone);
}
</style>
