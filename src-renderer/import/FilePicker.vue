<script setup lang="ts">
import { useTemplateRef } from 'vue';

/** A button that asks for the files to import. */
const { primary = false } = defineProps<{ primary?: boolean }>();
const emit = defineEmits<{ picked: [files: File[]] }>();
const picker = useTemplateRef('picker');

function handOver(): void {
  if (!picker.value) return;
  emit('picked', [...(picker.value.files ?? [])]);
  // Otherwise choosing the same file again, once it is mended, would raise no event.
  picker.value.value = '';
}
</script>

<template>
  <button type="button" :class="{ primary }" @click="picker?.click()"><slot /></button>
  <input
    ref="picker"
    type="file"
    accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.fet,.ctt"
    multiple
    hidden
    @change="handOver"
  />
</template>
