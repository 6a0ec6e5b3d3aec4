<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../stores/project';

const project = useProject();
/** The folder gives way first: the file's name is what tells a copy from its original. */
const nameAt = computed(() => project.path.search(/[\\/][^\\/]*$/));
</script>

<template>
  <p class="place muted small" :title="project.path">
    <span>{{ project.fault ? 'Not saving to ' : 'Saved in ' }}</span>
    <span class="truncate">{{ project.path.slice(0, nameAt) }}</span>
    <span class="truncate">{{ project.path.slice(nameAt) }}</span>
  </p>
</template>

<style scoped>
.place {
  display: grid;
  grid-template-columns: max-content minmax(1em, 1fr) minmax(0, max-content);
  width: fit-content;
  max-width: 100%;
  white-space: pre;
}
</style>
