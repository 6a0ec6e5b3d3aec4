<script setup lang="ts">
import { computed } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import { useGeneration } from '../stores/generation';
import { useProject } from '../stores/project';
import RunCharts from './charts/RunCharts.vue';
import GenerateForm from './GenerateForm.vue';
import RunProgress from './RunProgress.vue';
import RunResult from './RunResult.vue';
import SchoolSummary from './SchoolSummary.vue';

const project = useProject();
const generation = useGeneration();
const hasCharts = computed(
  () => project.generating || generation.log.blocks.length + generation.log.refinement.length > 0,
);
</script>

<template>
  <div class="generate">
    <GenerateForm />
    <div class="stack run" tabindex="0" role="region" aria-label="Progress and result">
      <MessageBox
        v-if="generation.outcome?.ok === false"
        tone="bad"
        title="No new timetable was made"
        :lines="generation.outcome.problems"
      />
      <RunProgress v-if="project.generating" />
      <RunResult v-else-if="project.hasTimetable" />
      <RunCharts v-if="hasCharts" />
      <SchoolSummary v-else />
    </div>
  </div>
</template>

<style scoped>
.generate {
  display: grid;
  grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
}

.run {
  gap: 12px;
  overflow-y: auto;
  padding: 12px;
  outline-offset: -2px;
}
</style>
