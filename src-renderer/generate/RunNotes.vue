<script setup lang="ts">
import { computed } from 'vue';
import CappedList from '../components/CappedList.vue';
import { useGeneration } from '../stores/generation';

/** The notes are technical, so they are folded away unless they may explain a failure. */
defineProps<{ unfolded: boolean }>();
const generation = useGeneration();

const notes = computed(() => {
  const { log, outcome } = generation;
  return [...new Set([...log.notes, ...(outcome?.ok ? outcome.value.notes : [])])];
});
</script>

<template>
  <details v-if="notes.length > 0" :open="unfolded">
    <summary class="muted small">Notes on this run ({{ notes.length }})</summary>
    <CappedList v-slot="{ item }" class="notes" :items="notes">{{ item }}</CappedList>
  </details>
</template>

<style scoped>
.notes {
  padding: 4px 0 0 28px;
  list-style: disc;
}
</style>
