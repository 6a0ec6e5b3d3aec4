<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import { fullness, type Load } from './loads';

defineProps<{ load: Load }>();
</script>

<template>
  <span class="row load" :class="{ bad: load.used > load.available }">
    <span class="track"><span :style="{ width: `${Math.min(fullness(load), 1) * 100}%` }" /></span>
    <span>{{ load.used }} of {{ load.available }}</span>
    <strong v-if="load.used > load.available" class="row over">
      <AppIcon name="alert" :size="13" />{{ load.used - load.available }} over
    </strong>
  </span>
</template>

<style scoped>
.load {
  color: var(--tone, var(--text-muted));
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.track {
  display: flex;
  flex: none;
  overflow: hidden;
  width: var(--track-width, 64px);
  height: 6px;
  border-radius: 3px;
  background: var(--border);
}

.track span {
  background: var(--tone, var(--accent));
}

.over {
  gap: 3px;
  font-weight: 600;
}
</style>
