<script setup lang="ts">
import type { Selection } from '@shared/calls/output';
import { computed, onBeforeUnmount, watchEffect } from 'vue';
import { useRepair } from '../repair/store';
import { useVersions } from '../timetable/versions/store';
import { usePrinting } from './store';

const printing = usePrinting();
const versions = useVersions();
const repair = useRepair();

const choices = computed((): { value: Selection['changes']; label: string }[] => [
  ...(repair.proposal ? [{ value: 'repair' as const, label: 'Changed by the repair' }] : []),
  ...versions.all
    .filter((timetable) => timetable !== versions.current)
    .map(({ id, name }) => ({ value: id, label: `Changed since “${name}”` })),
]);

watchEffect(() => {
  if (!choices.value.some(({ value }) => value === printing.changes)) printing.changes = undefined;
});
// Coming back to find only a few pages would look like a fault.
onBeforeUnmount(() => (printing.changes = undefined));
</script>

<template>
  <label v-if="choices.length > 0" class="row">
    <span>Pages</span>
    <select v-model="printing.changes" class="grow">
      <option :value="undefined">All</option>
      <option v-for="{ value, label } in choices" :key="value" :value="value">{{ label }}</option>
    </select>
  </label>
  <div v-if="printing.changes === 'repair'" class="row">
    <span class="grow muted">Not accepted yet</span>
    <button @click="repair.open">Back to the repair</button>
  </div>
</template>
