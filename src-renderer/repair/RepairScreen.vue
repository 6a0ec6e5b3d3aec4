<script setup lang="ts">
import { MOST_FREEDOM } from '@shared/advice';
import { countMoved, whomItTouches } from '@shared/compare/changes';
import { computed } from 'vue';
import { useCauses } from '../causes/store';
import ChangeList from '../compare/ChangeList.vue';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber } from '../components/format';
import MessageBox from '../components/MessageBox.vue';
import SearchProgress from '../components/SearchProgress.vue';
import FigureList from '../generate/FigureList.vue';
import { usePrinting } from '../print/store';
import { useAdvising } from '../stores/advising';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { useRepair } from './store';

const project = useProject();
const navigation = useNavigation();
const advising = useAdvising();
const printing = usePrinting();
const causes = useCauses();
const repair = useRepair();

const figures = computed(() => {
  const { proposal, changes } = repair;
  if (!proposal) return [];
  const { brokenMusts, cost } = project.evaluation;
  const fromTo = (from: number, to: number): string =>
    `${formatNumber(from)} → ${formatNumber(to)}`;
  const touched = (by: 'teacher' | 'group'): string =>
    formatNumber(whomItTouches(project.index, changes, by).length);
  return [
    { label: 'Lessons moved', value: formatNumber(countMoved(changes)) },
    { label: 'Teachers touched', value: touched('teacher') },
    { label: 'Groups touched', value: touched('group') },
    { label: 'Musts broken', value: fromTo(brokenMusts.length, proposal.brokenMusts.length) },
    { label: 'Cost', value: fromTo(cost, proposal.cost) },
  ];
});
const isAnyChange = computed(
  () => repair.changes.length + (repair.proposal?.staffed.length ?? 0) > 0,
);

function printChanges(): void {
  [printing.changes, printing.report, navigation.screen] = ['repair', 'timetables', 'print'];
}
</script>

<template>
  <div class="repair">
    <section class="card stack" aria-label="Proposal">
      <div class="row">
        <h2>Repair</h2>
        <p class="grow muted">Nothing changes until you accept.</p>
        <label class="row">
          Fewest moves
          <input
            v-model.number="repair.freedom"
            type="range"
            aria-label="Fewest moves or a better week"
            min="0"
            :max="MOST_FREEDOM"
            :disabled="project.generating"
            @change="repair.propose"
          />
          A better week
        </label>
      </div>
      <SearchProgress v-if="advising.running" class="outcome" />
      <div v-else-if="repair.proposal" class="row outcome">
        <FigureList :figures="figures" class="grow" />
        <button :disabled="!isAnyChange" @click="printChanges">
          <AppIcon name="print" />Print changed pages
        </button>
        <button @click="repair.discard">Discard</button>
        <button class="primary" :disabled="!isAnyChange" @click="repair.accept">Accept</button>
      </div>
      <div v-else class="row outcome">
        <p class="grow">
          Repair makes the timetable valid again, and moves as few lessons as it can.
        </p>
        <button class="primary" :disabled="project.generating" @click="repair.propose">
          Repair
        </button>
      </div>
      <MessageBox
        v-if="repair.answer?.ok === false"
        tone="bad"
        title="Nothing was repaired"
        :lines="repair.answer.problems"
      />
      <MessageBox
        v-if="repair.proposal?.brokenMusts.length"
        tone="bad"
        title="No valid timetable was found. These musts are still broken:"
        :lines="repair.proposal.brokenMusts"
      >
        <button @click="causes.find">Find the cause</button>
      </MessageBox>
      <MessageBox
        v-if="repair.proposal?.staffed.length"
        tone="plain"
        title="These courses get a teacher:"
        :lines="repair.proposal.staffed"
      />
    </section>
    <ChangeList
      v-if="repair.proposal"
      :changes="repair.changes"
      :names="['this timetable', 'the repair']"
    />
  </div>
</template>

<style scoped>
.repair {
  --lines-height: 84px;

  display: grid;
  grid-template: auto minmax(240px, 1fr) / minmax(0, 1fr);
  gap: 12px;
  padding: 12px 16px;
}

.outcome {
  min-height: 44px;
}

input[type='range'] {
  width: 220px;
  padding: 0;
  border: 0;
  accent-color: var(--accent);
}
</style>
