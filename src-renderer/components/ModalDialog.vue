<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';

const { title, width = 560 } = defineProps<{ title: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();
const dialog = useTemplateRef('dialog');
const titleId = useId();

onMounted(() => dialog.value?.showModal());
// Closing, unlike mere removal, gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px` }"
    @cancel.self="emit('close')"
  >
    <div class="stack">
      <h2 :id="titleId">{{ title }}</h2>
      <slot />
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  padding: 18px 20px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}

dialog::backdrop {
  background: rgb(0 0 0 / 40%);
}
</style>
