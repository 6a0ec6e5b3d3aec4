<script setup lang="ts">
import { WORD_KINDS, wordsOf, type WordKind } from '@shared/tables/words';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { useProject } from '../stores/project';

/** The dialog starts on the word under the cursor, if there is one. */
const { start, cell } = defineProps<{ start?: WordKind; cell: string }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();

const kinds = WORD_KINDS.filter((each) => wordsOf(project.school, each).length > 0);
const kind = ref<WordKind | 'school'>(
  kinds.find((each) => each === start) ?? kinds.at(0) ?? 'school',
);
const words = computed(() =>
  kind.value === 'school'
    ? [project.name]
    : wordsOf(project.school, kind.value).sort((a, b) => a.localeCompare(b)),
);
const from = ref(words.value.includes(cell) ? cell : words.value[0]);
const to = ref('');
const problems = shallowRef<string[]>([]);
const merges = computed(
  () => to.value.trim() !== from.value && words.value.includes(to.value.trim()),
);

watch(kind, () => (from.value = words.value[0]));

async function rename(): Promise<void> {
  const outcome = await (kind.value === 'school'
    ? call('school/rename', { name: to.value })
    : call('school/renameWord', { kind: kind.value, from: from.value, to: to.value }));
  if (outcome.ok) emit('close');
  else problems.value = outcome.problems;
}
</script>

<template>
  <ModalDialog title="Rename everywhere" :width="440" @close="emit('close')">
    <form class="stack" @submit.prevent="rename">
      <p class="muted">
        Rules follow the new name. To rename a teacher, group, room or student, type over the name
        in its own table.
      </p>
      <div class="row">
        <label class="field">
          <span class="small">Kind</span>
          <select v-model="kind">
            <option v-for="each in [...kinds, 'school']" :key="each" :value="each">
              {{ each[0].toUpperCase() + each.slice(1) }}
            </option>
          </select>
        </label>
        <label class="field grow">
          <span class="small">Old name</span>
          <select v-model="from">
            <option v-for="word in words" :key="word" :value="word">{{ word }}</option>
          </select>
        </label>
      </div>
      <label class="field">
        <span class="small">New name</span>
        <input v-model="to" required pattern=".*\S.*" maxlength="200" autofocus />
      </label>
      <MessageBox v-if="problems.length > 0" tone="bad" :title="problems.join(' ')" />
      <MessageBox
        v-else-if="merges"
        tone="warn"
        title="That name is in use, so the two become one."
      />
      <div class="row">
        <span class="grow" />
        <button type="button" @click="emit('close')">Cancel</button>
        <button class="primary">Rename</button>
      </div>
    </form>
  </ModalDialog>
</template>
