<script setup lang="ts">
import CappedList from '../components/CappedList.vue';

/** The notes are technical, so they are folded away unless they may explain a failure. */
defineProps<{ title: string; notes: string[]; unfolded?: boolean }>();
</script>

<template>
  <details v-if="notes.length > 0" :open="unfolded">
    <summary class="muted small">{{ title }}</summary>
    <CappedList v-slot="{ item }" class="notes" :items="notes">{{ item }}</CappedList>
  </details>
</template>

<style scoped>
.notes {
  padding: 4px 0 0 28px;
  list-style: disc;
}
</style>
