<script setup lang="ts">
import type { FolderListing } from '@shared/api';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import AppIcon from '../components/AppIcon.vue';
import CappedList from '../components/CappedList.vue';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import type { FileQuestion } from '../stores/files';

const { question } = defineProps<{ question: FileQuestion }>();

const listing = shallowRef<FolderListing | null>(null);
const problems = shallowRef<string[]>([]);
const folder = ref('');
const name = ref(question.name);
const isSaving = question.purpose === 'save';

const fileName = computed(() => {
  const [typed, extension] = [name.value.trim(), `.${question.kind}`];
  return typed.toLowerCase().endsWith(extension) ? typed : typed + extension;
});
// Windows and macOS take names that differ only in case for the same file.
const replaces = computed(
  () =>
    isSaving &&
    listing.value?.entries.some(
      (entry) => entry.name.toLowerCase() === fileName.value.toLowerCase(),
    ),
);

async function list(path: string | null): Promise<void> {
  const outcome = await call('folder/list', { path, kind: question.kind });
  problems.value = outcome.ok ? [] : outcome.problems;
  if (outcome.ok) listing.value = outcome.value;
  folder.value = listing.value?.path ?? '';
}

function pick(entry: FolderListing['entries'][number]): void {
  if (entry.isFolder) void list(entry.path);
  else if (isSaving) name.value = entry.name;
  else question.answer(entry.path);
}

function save(): void {
  if (!listing.value || folder.value !== listing.value.path) return;
  if (/[\\/]/.test(name.value)) {
    problems.value = ['A file name cannot hold / or \\. Choose the folder above.'];
    return;
  }
  const { path, separator } = listing.value;
  question.answer((path.endsWith(separator) ? path : path + separator) + fileName.value);
}

watch(name, () => (problems.value = []));
void list(null);
</script>

<template>
  <ModalDialog :title="question.title" @close="question.answer(null)">
    <div class="row">
      <input v-model="folder" class="grow" aria-label="Folder" @change="list(folder || null)" />
      <button :disabled="!listing?.parent" @click="list(listing?.parent ?? null)">
        <AppIcon name="up" />Up
      </button>
    </div>
    <div class="entries">
      <CappedList v-slot="{ item }" :items="listing?.entries ?? []" :step="200">
        <button class="item" @click="pick(item)">
          <AppIcon :name="item.isFolder ? 'folder' : 'file'" />
          <span class="truncate">{{ item.name }}</span>
        </button>
      </CappedList>
      <p v-if="listing?.entries.length === 0" class="muted empty">
        No folders or .{{ question.kind }} files here.
      </p>
    </div>
    <MessageBox v-if="problems.length > 0" tone="bad" :title="problems.join(' ')" />
    <MessageBox v-else-if="replaces" tone="warn" :title="`${fileName} is already here.`" />
    <form class="row actions" @submit.prevent="save">
      <label v-if="isSaving" class="row grow">
        File name <input v-model="name" class="grow" required autofocus />
      </label>
      <button type="button" @click="question.answer(null)">Cancel</button>
      <button v-if="isSaving" class="primary" :disabled="!listing">
        {{ replaces ? 'Replace' : 'Save' }}
      </button>
    </form>
  </ModalDialog>
</template>

<style scoped>
.entries {
  overflow-y: auto;
  height: 260px;
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.empty {
  padding: 8px;
}

.actions {
  justify-content: flex-end;
}
</style>
