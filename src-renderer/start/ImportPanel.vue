<script setup lang="ts">
import { LIMITS } from '@shared/model/limits';
import { ref, shallowRef, useTemplateRef } from 'vue';
import { call } from '../bridge';
import AppIcon from '../components/AppIcon.vue';
import MessageBox from '../components/MessageBox.vue';
import NumberField from '../components/NumberField.vue';
import { until } from '../components/until';
import { onWindowEvent } from '../components/window-event';
import { useProject } from '../stores/project';
import { encodeFile } from './read-files';

const emit = defineEmits<{ imported: [] }>();

const project = useProject();
const replace = ref(false);
const picker = useTemplateRef('picker');
const week = useTemplateRef('week');
const days = ref<number | null>(null);
const periods = ref<number | null>(null);
const problems = shallowRef<string[]>([]);
const busy = ref(false);
const hovering = ref(false);

async function importFiles(chosen: File[]): Promise<void> {
  if (chosen.length === 0 || busy.value || !week.value?.reportValidity()) return;
  busy.value = true;
  problems.value = [];
  try {
    const files = await Promise.all(chosen.map(encodeFile));
    const before = project.path;
    const outcome = await call('project/import', {
      files,
      days: days.value,
      periods: periods.value,
      replace: replace.value,
    });
    if (outcome.ok) {
      // Opening a project clears the notes of the last one.
      if (!replace.value) await until(() => project.path !== before);
      project.importNotes = outcome.value.notes;
      emit('imported');
    } else problems.value = outcome.problems;
  } catch (error) {
    problems.value = [error instanceof Error ? error.message : String(error)];
  } finally {
    busy.value = false;
  }
}

function importPicked(): void {
  if (!picker.value) return;
  void importFiles([...(picker.value.files ?? [])]);
  // Otherwise choosing the same file again, once it is mended, would raise no event.
  picker.value.value = '';
}

onWindowEvent('dragover', () => (hovering.value = true));
onWindowEvent('dragleave', () => (hovering.value = false));
onWindowEvent('drop', (event) => {
  hovering.value = false;
  void importFiles([...(event.dataTransfer?.files ?? [])]);
});
</script>

<template>
  <div class="stack grow">
    <fieldset v-if="project.isOpen" class="stack" aria-label="Import into" :disabled="busy">
      <label class="row">
        <input v-model="replace" type="radio" name="into" :value="false" />
        Make a new project, and leave this one as it is
      </label>
      <label class="row">
        <input v-model="replace" type="radio" name="into" :value="true" />
        Replace this project’s data and rules, and keep its lessons in place. It can be undone
      </label>
    </fieldset>
    <div class="stack drop-zone" :class="{ hovering }">
      <AppIcon name="upload" :size="28" class="muted" />
      <p>Drop your school’s spreadsheets here, all at once</p>
      <button class="primary" :disabled="busy" @click="picker?.click()">
        {{ busy ? 'Importing…' : 'Import spreadsheets…' }}
      </button>
      <p class="muted small">Excel or CSV files, a FET file (.fet) or an ITC-2007 file (.ctt)</p>
      <input
        ref="picker"
        type="file"
        accept=".xlsx,.xls,.ods,.csv,.tsv,.txt,.fet,.ctt"
        multiple
        hidden
        @change="importPicked"
      />
    </div>
    <form ref="week" class="week" @submit.prevent>
      <NumberField
        v-model="days"
        label="Days a week"
        :min="1"
        :max="LIMITS.days"
        empty="Automatic"
      />
      <NumberField
        v-model="periods"
        label="Periods a day"
        :min="1"
        :max="LIMITS.periods"
        empty="Automatic"
      />
      <p class="muted small">
        Optional. Set these before importing spreadsheets that have no Week sheet.
      </p>
    </form>
    <MessageBox
      v-if="problems.length > 0"
      tone="bad"
      title="Nothing was imported. Mend these and try again:"
      :lines="problems"
    />
  </div>
</template>

<style scoped>
.drop-zone {
  flex: 1;
  align-items: center;
  justify-content: center;
  padding: 26px 16px;
  border: 1.5px dashed var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--page);
}

.hovering {
  border: 1.5px solid var(--accent);
  background: var(--accent-soft);
}

.week {
  display: grid;
  grid-template-columns: 120px 120px 1fr;
  align-items: end;
  gap: 12px;
}
</style>
