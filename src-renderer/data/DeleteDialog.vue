<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue';

defineProps<{ what: string; dependents: string[] }>();
const emit = defineEmits<{ confirm: []; close: [] }>();
</script>

<template>
  <ModalDialog :title="`Delete ${what}?`" @close="emit('close')">
    <ul class="stack" aria-label="What depends on it" tabindex="0">
      <li v-for="(line, at) in dependents" :key="at">{{ line }}</li>
    </ul>
    <div class="row">
      <span class="grow muted small">Undo brings all of it back.</span>
      <button @click="emit('close')">Cancel</button>
      <button class="primary" autofocus @click="emit('confirm')">Delete</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
ul {
  gap: 4px;
  overflow-y: auto;
  max-height: 50vh;
  padding-inline-start: 18px;
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
