<script setup lang="ts">
import type { Person } from '@shared/model/school-index';
import { sum } from '@shared/rules/rule-kind';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';

const SHOWN = 10;

const { title, people } = defineProps<{ title: string; people: Person[] }>();
const project = useProject();

const loads = computed(() => {
  const slots = project.index.days * project.index.periods;
  return people
    .map(({ name, lessons, closed }) => {
      const [taught, open] = [sum(lessons.map(({ length }) => length)), slots - closed.size];
      return { name, taught, open, share: taught / Math.max(open, 1) };
    })
    .toSorted((a, b) => b.share - a.share)
    .slice(0, SHOWN);
});
</script>

<template>
  <section class="card stack">
    <div>
      <h2>{{ title }}</h2>
      <p class="muted small">Periods with a lesson, out of those available</p>
    </div>
    <ul>
      <li
        v-for="({ name, taught, open, share }, at) in loads"
        :key="at"
        :class="{ bad: taught > open }"
      >
        <span class="truncate" :title="name">{{ name }}</span>
        <span class="track"><span :style="{ width: `${Math.min(share, 1) * 100}%` }" /></span>
        <span class="row count">
          <template v-if="taught > open"><AppIcon name="alert" :size="14" />Too many:</template>
          {{ taught }} of {{ open }}
        </span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: fit-content(45%) 1fr auto;
  gap: 7px 12px;
}

li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}

.track {
  display: flex;
  overflow: hidden;
  height: 6px;
  border-radius: 3px;
  background: var(--border);
}

.track span {
  background: var(--tone, var(--accent));
}

.count {
  justify-content: flex-end;
  gap: 4px;
  color: var(--tone, var(--text-muted));
  font-variant-numeric: tabular-nums;
}
</style>
