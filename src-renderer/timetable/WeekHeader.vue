<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';

const project = useProject();
const board = useBoard();

const byLock = computed(() => {
  const placed = [...project.index.lessons.values()].filter(({ id }) => project.placements[id]);
  return Object.groupBy(placed, (lesson) => (board.isLocked(lesson) ? 'locked' : 'free'));
});
</script>

<template>
  <div class="row">
    <h2 class="truncate">{{ board.owner?.name }}</h2>
    <p class="grow truncate muted">
      {{ counted(board.owner?.lessons.length ?? 0, 'lesson') }}
      <template v-if="board.week.unplaced.length > 0">
        · {{ board.week.unplaced.length }} unplaced
      </template>
    </p>
    <button
      title="Lock every lesson in the school"
      :disabled="!byLock.free || project.generating"
      @click="board.setLocked(byLock.free ?? [], true)"
    >
      <AppIcon name="lock" :size="14" />Lock all
    </button>
    <button
      title="Unlock every lesson in the school"
      :disabled="!byLock.locked || project.generating"
      @click="board.setLocked(byLock.locked ?? [], false)"
    >
      <AppIcon name="unlock" :size="14" />Unlock all
    </button>
  </div>
</template>

<style scoped>
h2 {
  font-size: 18px;
}
</style>
