<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import SegmentedChoice from '../rules/SegmentedChoice.vue';
import { useGeneration } from '../stores/generation';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { LAYOUTS, useBoard } from './board';
import { lockState, setLocked } from './edits';
import TimetablePicker from './versions/TimetablePicker.vue';

const project = useProject();
const navigation = useNavigation();
const generation = useGeneration();
const board = useBoard();

const lessons = computed(() => [...project.index.lessons.values()]);
const locks = computed(() => lockState(lessons.value));
const locked = computed(
  () => lessons.value.filter(({ id }) => project.placements[id]?.locked).length,
);

function generateTheRest(): void {
  navigation.screen = 'generate';
  void generation.start(false);
}
</script>

<template>
  <div class="row toolbar">
    <SegmentedChoice
      label="Layout"
      :options="LAYOUTS"
      :value="board.layout"
      @choose="board.layout = $event"
    />
    <TimetablePicker />
    <p class="grow truncate muted locks">{{ locked > 0 ? `${locked} locked` : '' }}</p>
    <button
      class="quiet"
      title="Lock every lesson in the school"
      :disabled="locks === 'all' || locks === 'empty' || project.generating"
      @click="setLocked(lessons, true)"
    >
      <AppIcon name="lock" :size="14" />Lock all
    </button>
    <button
      class="quiet"
      title="Unlock every lesson in the school"
      :disabled="locked === 0 || project.generating"
      @click="setLocked(lessons, false)"
    >
      <AppIcon name="unlock" :size="14" />Unlock all
    </button>
    <button
      :title="`Keep the ${counted(locked, 'locked lesson')} and place all the others afresh`"
      :disabled="locked === lessons.length || project.generating"
      @click="generateTheRest"
    >
      <AppIcon name="play" :size="14" />Generate the rest
    </button>
    <button class="quiet" title="Key: ?" @click="board.dialog = 'keys'">
      <AppIcon name="keys" />Keys
    </button>
  </div>
</template>

<style scoped>
.toolbar {
  padding: 6px 10px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.locks {
  text-align: end;
}
</style>
