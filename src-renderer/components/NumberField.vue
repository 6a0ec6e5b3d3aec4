<script setup lang="ts">
import { ref, watch } from 'vue';

/** With `empty`, the field may be left blank, which gives null; the text says what that means. */
const {
  label,
  min,
  max,
  fractional = false,
  empty = '',
  hint = '',
} = defineProps<{
  label: string;
  min: number;
  max: number;
  fractional?: boolean;
  empty?: string;
  hint?: string;
}>();
const model = defineModel<number | null>({ required: true });
const typed = ref<number | ''>(model.value ?? '');

watch(model, (value) => (typed.value = value ?? ''));
watch(typed, (value) => {
  if (value !== '') model.value = value;
  else if (empty) model.value = null;
});
</script>

<template>
  <label class="field" :title="hint">
    <span class="small">{{ label }}</span>
    <input
      v-model="typed"
      type="number"
      :min="min"
      :max="max"
      :step="fractional ? 'any' : 1"
      :required="!empty"
      :placeholder="empty"
    />
  </label>
</template>
