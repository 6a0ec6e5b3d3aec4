<script setup lang="ts">
import { LAYOUTS } from '@shared/importing/layouts';
import { computed, ref, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { onWindowEvent } from '../components/window-event';
import { isTyping } from '../stores/commands';
import { useProject } from '../stores/project';
import FilePicker from './FilePicker.vue';
import ImportSummary from './ImportSummary.vue';
import SheetView from './SheetView.vue';
import { useImport } from './store';

const project = useProject();
const importing = useImport();
const shownPlace = ref('');

const sheets = computed(() => importing.preview?.sheets ?? []);
const asked = computed(() => new Set(importing.preview?.questions.map(({ sheet }) => sheet)));
const shown = computed(
  () =>
    sheets.value.find(({ place }) => place === shownPlace.value) ??
    sheets.value.find(({ layout }) => layout !== 'none') ??
    sheets.value.at(0),
);

watch(
  () => importing.preview?.questions.at(0)?.sheet,
  (place) => (shownPlace.value = place ?? shownPlace.value),
);
onWindowEvent('paste', (event) => {
  if (!isTyping()) void importing.paste(event.clipboardData?.getData('text/plain') ?? '');
});
</script>

<template>
  <ModalDialog
    title="Check the import"
    :width="sheets.length > 0 ? 1320 : 720"
    @close="importing.files = []"
  >
    <div class="body" :class="{ 'with-sheets': shown }" :aria-busy="importing.busy">
      <nav class="stack sources" aria-label="Files and sheets">
        <ul class="files">
          <li v-for="file in importing.files" :key="file.name">
            <div class="row">
              <AppIcon name="file" :size="14" class="muted" />
              <strong class="grow truncate" :title="file.name">{{ file.name }}</strong>
              <button
                class="quiet"
                :aria-label="`Remove ${file.name}`"
                @click="importing.files = importing.files.filter((other) => other !== file)"
              >
                <AppIcon name="close" :size="12" />
              </button>
            </div>
            <button
              v-for="sheet in sheets.filter((each) => each.file === file.name)"
              :key="sheet.place"
              class="item sheet"
              :aria-current="sheet === shown"
              @click="shownPlace = sheet.place"
            >
              <span class="grow">
                <span class="truncate line">{{ sheet.name }}</span>
                <span class="muted small line">{{ LAYOUTS[sheet.layout].label }}</span>
              </span>
              <span v-if="asked.has(sheet.place)" class="badge warn">Question</span>
            </button>
          </li>
        </ul>
        <FilePicker @picked="importing.add"
          ><AppIcon name="plus" :size="14" />Add files…</FilePicker
        >
      </nav>
      <SheetView v-if="shown" :sheet="shown" @correct="importing.correct(shown.place, $event)" />
      <ImportSummary />
    </div>
    <div class="row footer">
      <fieldset v-if="project.isOpen" class="row into" aria-label="Import into">
        <label class="row"
          ><input v-model="importing.replace" type="radio" name="into" :value="true" />Update this
          project</label
        >
        <label class="row"
          ><input v-model="importing.replace" type="radio" name="into" :value="false" />Make a new
          project</label
        >
        <label v-if="importing.replace && shown" class="row">
          <input v-model="importing.keepMissing" type="checkbox" />Keep what these files do not list
        </label>
      </fieldset>
      <span class="grow" />
      <span class="muted" role="status">{{ importing.busy ? 'Reading…' : '' }}</span>
      <button @click="importing.files = []">Cancel</button>
      <button class="primary" :disabled="!importing.isReady" @click="importing.confirm">
        Import
      </button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.body {
  display: grid;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
  gap: 16px;
  height: min(340px, 100vh - 170px);
}

.with-sheets {
  grid-template-columns: 200px minmax(0, 1fr) 330px;
  height: min(700px, 100vh - 170px);
}

.files {
  overflow-y: auto;
}

.files strong {
  font-weight: 600;
}

.sheet {
  margin-bottom: 2px;
}

.line {
  display: block;
}

.footer {
  padding-top: 10px;
  border-top: 1px solid var(--border);
}

.into {
  gap: 18px;
}
</style>
