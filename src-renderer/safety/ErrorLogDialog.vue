<script setup lang="ts">
import type { CallResult, Outcome } from '@shared/api';
import { computed, nextTick, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { call } from '../bridge';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';

const emit = defineEmits<{ close: [] }>();
const outcome = shallowRef<Outcome<CallResult<'log/read'>> | null>(null);
const log = computed(() => (outcome.value?.ok ? outcome.value.value : null));
const entries = useTemplateRef('entries');
const isCopied = ref(false);

function copy(): void {
  entries.value?.select();
  // The clipboard API needs a permission, and the desktop window is given none.
  isCopied.value = document.execCommand('copy');
}

onMounted(async () => {
  outcome.value = await call('log/read', {});
  await nextTick();
  entries.value?.scrollTo(0, entries.value.scrollHeight);
});
</script>

<template>
  <ModalDialog title="Error log" :width="760" @close="emit('close')">
    <MessageBox v-if="outcome?.ok === false" tone="bad" :title="outcome.problems.join(' ')" />
    <template v-else-if="log?.text">
      <p class="muted">
        Unexpected errors, the newest last. Chalkline sends this nowhere. It may hold names from
        your school, so read it before you pass it on.
      </p>
      <textarea ref="entries" aria-label="Errors" readonly :value="log.text" />
    </template>
    <p v-else-if="log">No errors have been recorded.</p>
    <div class="row">
      <span class="grow muted small place">{{ log?.path }}</span>
      <button v-if="log?.text" @click="copy">{{ isCopied ? 'Copied' : 'Copy' }}</button>
      <button class="primary" autofocus @click="emit('close')">Close</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
textarea {
  height: min(340px, 50vh);
  padding: 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  color: inherit;
  font:
    var(--text-small) / 1.4 ui-monospace,
    Consolas,
    monospace;
  resize: none;
}

.place {
  overflow-wrap: anywhere;
}
</style>
