<script setup lang="ts">
import { VIEW_KINDS, type ViewKind } from '@shared/api';
import { computed, watchEffect } from 'vue';
import { useProject } from '../stores/project';

const { label } = defineProps<{ label: string }>();
const model = defineModel<ViewKind>({ required: true });
const project = useProject();

const counts = computed((): Record<ViewKind, number> => {
  const { groups, teachers, rooms, students } = project.school;
  return {
    group: groups.length,
    teacher: teachers.length,
    room: rooms.length,
    student: students.length,
    block: Infinity,
  };
});

watchEffect(() => {
  if (counts.value[model.value] === 0)
    model.value = VIEW_KINDS.find((kind) => counts.value[kind] > 0) ?? 'block';
});
</script>

<template>
  <label class="row">
    {{ label }}
    <select v-model="model" class="grow">
      <option v-for="kind in VIEW_KINDS" :key="kind" :value="kind" :disabled="counts[kind] === 0">
        {{ kind }}
      </option>
    </select>
  </label>
</template>
