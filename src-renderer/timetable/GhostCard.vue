<script setup lang="ts">
import { courseName } from '@shared/model/names';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import type { Ghost } from './ghosts';

const { ghost, wordless } = defineProps<{ ghost: Ghost; wordless?: boolean }>();
const project = useProject();
const board = useBoard();
</script>

<template>
  <div
    class="proposed"
    :class="{ elsewhere: !ghost.own }"
    :style="board.paintOf(ghost.lesson)"
    :data-ghost="ghost.lesson.id"
    aria-hidden="true"
  >
    <span class="step-number">{{ ghost.step }}</span>
    <span v-if="!wordless" class="truncate">
      {{ ghost.own ? ghost.lesson.course.subject : courseName(ghost.lesson.course, project.index) }}
    </span>
  </div>
</template>

<style scoped>
.proposed {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 4px;
  min-width: 0;
  padding: 1px 3px;
  border: 2px dashed var(--text);
  border-radius: 4px;
  background: var(--fill);
  box-shadow: 0 2px 6px rgb(0 0 0 / 30%);
  font-size: 11.5px;
  font-weight: 600;
  pointer-events: none;
}

/* A move in someone else's week. */
.elsewhere {
  border: 1px dotted var(--text);
  background: var(--surface);
  font-weight: 400;
}
</style>
