<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../stores/project';
import { lessonsOn } from './edits';
import LockButton from './LockButton.vue';

const { day } = defineProps<{ day: number }>();
const project = useProject();
const name = computed(() => project.school.week.days[day]);
const lessons = computed(() => lessonsOn(day));
</script>

<template>
  <div role="columnheader" class="day-heading">
    <span class="truncate" :title="name">{{ name }}</span>
    <LockButton :lessons="lessons" :what="`${name} in the whole school`" />
  </div>
</template>

<style scoped>
.day-heading {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 2px;
  padding-inline: 6px 2px;
  border-inline-start: 1px solid var(--border);
  background: var(--surface);
  font-weight: 600;
}
</style>
