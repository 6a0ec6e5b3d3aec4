<script setup lang="ts">
import { ref, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { onWindowEvent } from '../components/window-event';
import { isTyping } from '../stores/commands';
import FilePicker from './FilePicker.vue';
import { useImport } from './store';

const emit = defineEmits<{ chosen: [] }>();

const importing = useImport();
const hovering = ref(false);

watch(
  () => importing.files,
  () => emit('chosen'),
);
onWindowEvent('dragover', () => (hovering.value = true));
onWindowEvent('dragleave', () => (hovering.value = false));
onWindowEvent('drop', () => (hovering.value = false));
onWindowEvent('paste', (event) => {
  if (importing.files.length === 0 && !isTyping())
    void importing.paste(event.clipboardData?.getData('text/plain') ?? '');
});
</script>

<template>
  <div class="stack drop-zone" :class="{ hovering }">
    <AppIcon name="upload" :size="28" class="muted" />
    <p>Drop your school’s spreadsheets here, as they are, or paste cells that you have copied</p>
    <FilePicker primary @picked="importing.add">Import spreadsheets…</FilePicker>
    <p class="muted small">
      Excel, OpenDocument or CSV files, a FET file (.fet) or an ITC-2007 file (.ctt).<br />
      You see how they were read before anything is changed.
    </p>
  </div>
</template>

<style scoped>
.drop-zone {
  flex: 1;
  align-items: center;
  justify-content: center;
  padding: 40px 16px;
  border: 1.5px dashed var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--page);
  text-align: center;
}

.hovering {
  border: 1.5px solid var(--accent);
  background: var(--accent-soft);
}
</style>
