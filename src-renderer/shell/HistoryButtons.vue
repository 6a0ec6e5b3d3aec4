<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import { onWindowEvent } from '../components/window-event';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const LABELS = { undo: 'Undo', redo: 'Redo' };
type Direction = keyof typeof LABELS;
const DIRECTIONS: Direction[] = ['undo', 'redo'];
/** Where the keys belong to the text being typed, or to a dialog. */
const OWN_KEYS = 'dialog, textarea, input:not([type=checkbox], [type=radio])';

const project = useProject();
const notices = useNotices();

function isPossible(direction: Direction): boolean {
  return project.history[direction] !== null && !project.generating;
}

function step(direction: Direction): void {
  if (isPossible(direction)) void notices.attempt(`history/${direction}`, {});
}

onWindowEvent('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.closest(OWN_KEYS)) return;
  event.preventDefault();
  step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
});
</script>

<template>
  <button
    v-for="direction in DIRECTIONS"
    :key="direction"
    class="quiet"
    :aria-label="LABELS[direction]"
    :title="`${LABELS[direction]}: ${project.history[direction] ?? 'nothing'}`"
    :disabled="!isPossible(direction)"
    @click="step(direction)"
  >
    <AppIcon :name="direction" />
  </button>
</template>
