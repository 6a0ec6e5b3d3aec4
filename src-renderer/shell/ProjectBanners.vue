<script setup lang="ts">
import { computed } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import FaultBanner from '../safety/FaultBanner.vue';
import { useProject } from '../stores/project';

const project = useProject();
const unsupported = computed(() =>
  project.school.unsupported.map(({ type, count }) => `${type} (${count})`),
);
</script>

<template>
  <FaultBanner v-if="project.fault" :fault="project.fault" />
  <aside
    v-if="unsupported.length + project.importNotes.length > 0"
    class="stack banners"
    aria-label="About the import"
  >
    <MessageBox
      v-if="unsupported.length > 0"
      tone="warn"
      title="Chalkline cannot follow these rules of the imported file, so no timetable counts as valid"
      :lines="unsupported"
    />
    <MessageBox
      v-if="project.importNotes.length > 0"
      tone="plain"
      title="Notes from the import"
      :lines="project.importNotes"
    >
      <button @click="project.importNotes = []">Dismiss</button>
    </MessageBox>
  </aside>
</template>

<style scoped>
.banners {
  --lines-height: 60px;

  gap: 6px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
</style>
