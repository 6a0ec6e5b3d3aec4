<script setup lang="ts">
import { periodName } from '@shared/model/week';
import { computed } from 'vue';
import { useProject } from '../../stores/project';
import type { PeriodRange } from '../forms/fields';
import OptionSelect from './OptionSelect.vue';

const { label } = defineProps<{ label: string }>();
const model = defineModel<PeriodRange | undefined>({ required: true });
const project = useProject();
const periods = computed(() => {
  const { week } = project.school;
  return week.periods.map((_, id) => ({ id, name: periodName(week, id) }));
});
</script>

<template>
  <div class="stack">
    <label class="row">
      <input
        type="checkbox"
        :checked="model !== undefined"
        @change="model = model ? undefined : { from: 0, to: periods.length - 1 }"
      />
      {{ label }}
    </label>
    <div v-if="model" class="row">
      <OptionSelect
        label="From"
        :options="periods"
        :model-value="model.from"
        @update:model-value="model = { to: model.to, from: $event ?? 0 }"
      />
      <OptionSelect
        label="To"
        :options="periods"
        :model-value="model.to"
        @update:model-value="model = { from: model.from, to: $event ?? 0 }"
      />
    </div>
  </div>
</template>
