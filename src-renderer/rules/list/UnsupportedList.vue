<script setup lang="ts">
import { useProject } from '../../stores/project';

const project = useProject();
</script>

<template>
  <section
    v-if="project.school.unsupported.length > 0"
    class="stack unsupported"
    aria-label="Not supported"
  >
    <h3>Not supported</h3>
    <p class="muted small">
      The imported file also has these rules. Generating does not follow them.
    </p>
    <ul class="stack">
      <li v-for="{ type, count } in project.school.unsupported" :key="type" class="row small">
        <span class="grow">{{ type }}</span>
        <span class="badge warn">{{ count }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.unsupported {
  padding-top: 10px;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

.stack {
  gap: 6px;
}
</style>
