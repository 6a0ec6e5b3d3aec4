<script setup lang="ts">
import { LONGEST_TIMETABLE_NAME } from '@shared/calls/timetables';
import { onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { call } from '../../bridge';
import MessageBox from '../../components/MessageBox.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import { useVersions } from './store';

/** Asks for a name, then copies or renames the current timetable, or adds an empty one. */
const { purpose } = defineProps<{ purpose: 'copy' | 'empty' | 'rename' }>();
const emit = defineEmits<{ close: [] }>();
const versions = useVersions();
const { id: timetableId = 0, name: oldName = '' } = versions.current ?? {};

const WORDS = {
  copy: {
    title: 'Copy this timetable',
    help: `You carry on in the copy, and “${oldName}” stays as it is.`,
    action: 'Copy',
  },
  empty: {
    title: 'New empty timetable',
    help: 'It shares the school and its rules, and starts with every lesson unplaced.',
    action: 'Add',
  },
  rename: { title: 'Rename this timetable', help: '', action: 'Rename' },
};

const name = ref(purpose === 'rename' ? oldName : versions.freshName());
const problem = shallowRef('');
const input = useTemplateRef('input');
onMounted(() => input.value?.select());

async function submit(): Promise<void> {
  const copyOf = purpose === 'copy' ? timetableId : null;
  const outcome = await (purpose === 'rename'
    ? call('timetable/rename', { timetableId, name: name.value })
    : call('timetable/add', { copyOf, name: name.value }));
  if (outcome.ok) emit('close');
  else problem.value = outcome.problems.join(' ');
}
</script>

<template>
  <ModalDialog :title="WORDS[purpose].title" :width="400" @close="emit('close')">
    <form class="stack" @submit.prevent="submit" @keydown.stop>
      <label class="field">
        Name
        <input ref="input" v-model="name" required :maxlength="LONGEST_TIMETABLE_NAME" />
      </label>
      <p v-if="WORDS[purpose].help" class="muted small">{{ WORDS[purpose].help }}</p>
      <MessageBox v-if="problem" tone="bad" :title="problem" />
      <div class="row">
        <span class="grow" />
        <button type="button" @click="emit('close')">Cancel</button>
        <button class="primary">{{ WORDS[purpose].action }}</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
form {
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
