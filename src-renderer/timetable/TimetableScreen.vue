<script setup lang="ts">
import { watch } from 'vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import DragGhost from './DragGhost.vue';
import { followDrags } from './gestures';
import LessonBar from './LessonBar.vue';
import OwnerList from './OwnerList.vue';
import ProblemList from './ProblemList.vue';
import UnplacedTray from './UnplacedTray.vue';
import WeekGrid from './WeekGrid.vue';
import WeekHeader from './WeekHeader.vue';

const project = useProject();
const board = useBoard();
followDrags();

// A moved lesson gets a new card, and the focus would be lost with the old one.
watch(
  () => project.placements,
  () => {
    if (document.activeElement !== document.body) return;
    document.querySelector<HTMLElement>(`[data-lesson="${board.selectedId}"]`)?.focus();
  },
  { flush: 'post' },
);
watch(
  () => board.spotlight,
  () => document.querySelector('[data-lesson].spotlit')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div class="timetable">
    <OwnerList />
    <div class="stack week">
      <WeekHeader />
      <WeekGrid />
      <LessonBar />
    </div>
    <div class="side">
      <ProblemList />
      <UnplacedTray />
    </div>
    <DragGhost />
  </div>
</template>

<style scoped>
.timetable {
  display: grid;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr) 272px;
}

.week {
  gap: 8px;
  padding: 10px 12px 8px;
}

.side {
  display: flex;
  flex-direction: column;
  border-inline-start: 1px solid var(--border);
  background: var(--surface);
}
</style>
