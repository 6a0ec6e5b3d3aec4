<script setup lang="ts">
import type { Failure } from '@shared/api';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { useFiles } from '../stores/files';
import { formatWhen } from './when';

const { refusal } = defineProps<{ refusal: Required<Failure> }>();
const emit = defineEmits<{ close: []; more: [projectPath: string] }>();
const files = useFiles();

function openBackup(): void {
  void files.openBackup(refusal.backup);
  emit('close');
}
</script>

<template>
  <ModalDialog title="The project could not be opened" @close="emit('close')">
    <MessageBox tone="bad" :title="refusal.problems.join(' ')" />
    <p>
      Its last good backup was made <strong>{{ formatWhen(refusal.backup.madeAt) }}</strong>. You
      can carry on in a copy of that, which is saved as a new project.
    </p>
    <p class="muted small origin">A backup of {{ refusal.backup.projectPath }}</p>
    <div class="row">
      <button @click="emit('more', refusal.backup.projectPath)">Other backups…</button>
      <span class="grow" />
      <button @click="emit('close')">Cancel</button>
      <button class="primary" autofocus @click="openBackup">Open the backup</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.origin {
  overflow-wrap: anywhere;
}
</style>
