<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed, useTemplateRef } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useRepair } from '../repair/store';
import { useGeneration } from '../stores/generation';
import { useProject } from '../stores/project';
import AdvancedPanel from './AdvancedPanel.vue';

const USUAL_SECONDS = [5, 10, 30, 60, 120, 300, 900, 3600];

const project = useProject();
const generation = useGeneration();
const repair = useRepair();
const form = useTemplateRef('form');

const durations = computed(() =>
  [...new Set([...USUAL_SECONDS, generation.options.seconds])].toSorted((a, b) => a - b),
);
const lockedCount = computed(
  () => Object.values(project.placements).filter((placement) => placement?.locked).length,
);

function durationName(seconds: number): string {
  return seconds % 60 === 0 ? counted(seconds / 60, 'minute') : counted(seconds, 'second');
}

function start(keepCurrent: boolean): void {
  // The browser can point at a bad value only if its panel is open.
  form.value?.querySelector('details:has(input:invalid)')?.setAttribute('open', '');
  if (form.value?.reportValidity()) void generation.start(keepCurrent);
}

function startOrStop({ detail: clicks }: MouseEvent): void {
  // The second click of a double click would undo the first.
  if (clicks > 1 || generation.stopping) return;
  if (project.generating) void generation.stop();
  else start(false);
}
</script>

<template>
  <form ref="form" class="stack panel" @submit.prevent>
    <h2>Generate a timetable</h2>
    <p class="muted">
      Chalkline first finds a timetable that breaks no must, and shows it at once. Then it works on
      your wishes.
    </p>
    <fieldset class="stack" :disabled="project.generating">
      <label class="row">
        <span class="grow">Work for up to</span>
        <select v-model="generation.options.seconds">
          <option v-for="seconds in durations" :key="seconds" :value="seconds">
            {{ durationName(seconds) }}
          </option>
        </select>
      </label>
      <label class="row">
        <span class="grow">Finish</span>
        <select v-model="generation.options.until">
          <option value="settled">when it stops getting better</option>
          <option value="feasible">at the first valid timetable</option>
          <option value="time">when the time is up</option>
        </select>
      </label>
    </fieldset>
    <div class="row buttons">
      <!-- One button for both, so that the keyboard's focus stays on it. -->
      <button
        type="button"
        :class="{ primary: !project.generating }"
        :aria-busy="generation.stopping"
        @click="startOrStop"
      >
        <AppIcon :name="project.generating ? 'stop' : 'play'" />{{
          project.generating ? 'Stop' : 'Generate'
        }}
      </button>
      <button v-if="project.hasTimetable && !project.generating" type="button" @click="start(true)">
        Keep improving
      </button>
    </div>
    <p v-if="project.generating" class="muted small">Stop keeps the best timetable so far.</p>
    <p v-else-if="project.hasTimetable" class="muted small">
      Generate starts afresh; Keep improving goes on from this timetable.
      <template v-if="lockedCount > 0">
        Both leave the {{ counted(lockedCount, 'locked lesson') }} in place.
      </template>
      Undo brings this one back.
    </p>
    <div v-if="project.hasTimetable && !project.generating" class="row">
      <p class="grow muted small">Is it in use already? Repair moves as few lessons as it can.</p>
      <button type="button" @click="repair.open">Repair…</button>
    </div>
    <AdvancedPanel />
  </form>
</template>

<style scoped>
.panel {
  gap: 12px;
  overflow-y: auto;
  padding: 16px;
  border-inline-end: 1px solid var(--border);
  background: var(--surface);
}

.buttons button {
  flex: 1;
  height: 38px;
}
</style>
