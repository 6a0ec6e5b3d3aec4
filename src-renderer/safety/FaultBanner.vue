<script setup lang="ts">
import type { Fault, FaultCause } from '@shared/calls/safety';
import { computed, ref } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import { useFiles } from '../stores/files';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const { fault } = defineProps<{ fault: Fault }>();

const REMEDIES: Record<FaultCause, { advice: string; button: string }> = {
  elsewhere: {
    advice: 'You can look at it and print it. If you take over, the other window stops saving.',
    button: 'Take over',
  },
  changed: { advice: 'Open it again to see those changes.', button: 'Open it again' },
  gone: { advice: 'Put it back, or connect the drive, and try again.', button: 'Try again' },
  full: { advice: 'Make room on the disk, and try again.', button: 'Try again' },
  readOnly: { advice: 'You can look at it and print it.', button: 'Try again' },
  busy: { advice: 'Close that program, and try again.', button: 'Try again' },
  failing: { advice: 'A copy on another disk is safest.', button: 'Try again' },
};

const files = useFiles();
const notices = useNotices();
const project = useProject();
const busy = ref(false);
const remedy = computed(() => REMEDIES[fault.cause]);
const explanation = computed(() => {
  const kept = fault.hasUnsaved
    ? 'A copy holds all your work, with the new timetable that is waiting to be saved.'
    : 'A copy holds all that you see here.';
  return `${remedy.value.advice} ${kept}`;
});

async function reopen(): Promise<void> {
  const takeOver = fault.cause === 'elsewhere';
  const outcome = await notices.attempt('project/reopen', { takeOver }, 'That did not help');
  if (outcome.ok && project.fault) notices.fail('That did not help', [project.fault.message]);
}

async function once(action: () => Promise<void>): Promise<void> {
  busy.value = true;
  await action();
  busy.value = false;
}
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
