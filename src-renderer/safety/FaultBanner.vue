<script setup lang="ts">
import type { Fault, FaultCause } from '@shared/calls/safety';
import { computed, onUnmounted, ref } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import { useFiles } from '../stores/files';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const { fault } = defineProps<{ fault: Fault }>();

const REMEDIES: Record<FaultCause, { advice: string; button: string }> = {
  elsewhere: {
    advice: 'You can look and print, or take over, which stops the other window from saving.',
    button: 'Take over',
  },
  changed: { advice: 'Open it again to see those changes.', button: 'Open it again' },
  gone: { advice: 'Put it back, or connect the drive, and try again.', button: 'Try again' },
  full: { advice: 'Make room on the disk, and try again.', button: 'Try again' },
  readOnly: { advice: 'You can look and print.', button: 'Try again' },
  busy: { advice: 'Close that program, and try again.', button: 'Try again' },
  failing: { advice: 'Choose Copy to… and another disk, which is safest.', button: 'Try again' },
};

const STILL_UNSAVED = 'The project still cannot be saved';

const files = useFiles();
const notices = useNotices();
const project = useProject();
const busy = ref(false);
const remedy = computed(() => REMEDIES[fault.cause]);
const explanation = computed(() => {
  const kept = fault.hasUnsaved
    ? 'Or carry on in a copy, which will have all your work and the new timetable that is not yet saved.'
    : 'Or carry on in a copy, which will have all that you see here.';
  return `${remedy.value.advice} ${kept}`;
});

async function reopen(): Promise<void> {
  const takeOver = fault.cause === 'elsewhere';
  const outcome = await notices.attempt('project/reopen', { takeOver }, STILL_UNSAVED);
  if (outcome.ok && project.fault) notices.fail(STILL_UNSAVED, [project.fault.message]);
}

async function once(action: () => Promise<void>): Promise<void> {
  busy.value = true;
  await action();
  busy.value = false;
}

onUnmounted(() => notices.withdraw(STILL_UNSAVED));
</script>

<template>
  <aside class="fault" aria-label="Saving">
    <MessageBox
      :tone="fault.cause === 'elsewhere' ? 'warn' : 'bad'"
      :title="fault.message"
      :lines="[explanation]"
    >
      <button class="primary" :disabled="busy" @click="once(files.carryOn)">
        Carry on in a copy
      </button>
      <button :disabled="busy" @click="once(files.carryOnElsewhere)">Copy to…</button>
      <button :disabled="busy" @click="once(reopen)">{{ remedy.button }}</button>
    </MessageBox>
  </aside>
</template>

<style scoped>
.fault {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.fault :deep(.lines) {
  list-style: none;
}
</style>
