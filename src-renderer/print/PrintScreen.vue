<script setup lang="ts">
import type { Outcome } from '@shared/api';
import { REPORTS, type Selection } from '@shared/calls/output';
import { counted } from '@shared/model/names';
import { listOwners } from '@shared/views/owners';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { call } from '../bridge';
import AppIcon from '../components/AppIcon.vue';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoTimetable from '../components/NoTimetable.vue';
import ViewSelect from '../components/ViewSelect.vue';
import { useCommands } from '../stores/commands';
import { useFiles } from '../stores/files';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import ChangesSelect from './ChangesSelect.vue';
import ExportDialog from './ExportDialog.vue';
import OwnersDialog from './OwnersDialog.vue';
import PageOptions from './PageOptions.vue';
import { usePrinting } from './store';

const project = useProject();
const files = useFiles();
const notices = useNotices();
const navigation = useNavigation();
const commands = useCommands();
const printing = usePrinting();
const frame = useTemplateRef('frame');
const by = ref(navigation.by);
const only = shallowRef<string[]>();
const dialog = ref<'owners' | 'export' | 'warning' | null>(null);
const pages = shallowRef<Outcome<string> | null>(null);
const loaded = ref(false);

const selection = computed((): Selection => ({
  by: by.value,
  report: printing.report,
  only: only.value,
  changes: printing.changes,
}));
const hasOwners = computed(() => printing.report === 'timetables' || printing.report === 'school');

void printing.load();
watch(by, () => (only.value = undefined));
watch(
  [selection, () => printing.saved, () => project.school, () => project.placements],
  async (_now, _before, onStale) => {
    let stale = false;
    onStale(() => (stale = true));
    if (!project.hasTimetable || !printing.saved) return;
    const shown = pages.value;
    loaded.value = false;
    const outcome = await call('print/html', selection.value);
    if (stale) return;
    // The frame does not load the same pages again.
    loaded.value = outcome.ok && shown?.ok === true && shown.value === outcome.value;
    pages.value = outcome;
  },
  { immediate: true },
);

function print(): void {
  dialog.value = null;
  if (project.host?.nativePrint)
    void notices.attempt('print/send', selection.value, 'Nothing was printed');
  else frame.value?.contentWindow?.print();
}

function printUnlessFaulty(): void {
  if (printing.faults.length > 0) dialog.value = 'warning';
  else print();
}

function choose(keys: string[] | undefined): void {
  [only.value, dialog.value] = [keys, null];
}

watch(
  () => commands.printRequests,
  () => loaded.value && printUnlessFaulty(),
);
</script>

<template>
  <div v-if="project.hasTimetable" class="print">
    <div class="stack panel">
      <div class="stack settings">
        <label class="row">
          <h2>Print</h2>
          <select v-model="printing.report" class="grow">
            <option v-for="(label, name) in REPORTS" :key="name" :value="name">{{ label }}</option>
          </select>
        </label>
        <template v-if="hasOwners">
          <ViewSelect
            v-model="by"
            :label="printing.report === 'school' ? 'A row for each' : 'A page for each'"
          />
          <div class="row">
            <span class="grow muted">{{
              only ? `Only ${counted(only.length, by)}` : `All ${by}s`
            }}</span>
            <button @click="dialog = 'owners'">Choose…</button>
          </div>
          <ChangesSelect />
        </template>
        <PageOptions v-if="printing.saved" />
      </div>
      <MessageBox
        v-if="printing.faults.length > 0"
        tone="warn"
        title="Not finished"
        :lines="printing.faults"
      />
      <div class="row">
        <button class="primary grow" :disabled="!loaded" @click="printUnlessFaulty">
          <AppIcon name="print" />Print…
        </button>
        <button
          class="grow"
          :disabled="files.exporting || !printing.saved"
          @click="dialog = 'export'"
        >
          <AppIcon name="save" />{{ files.exporting ? 'Exporting…' : 'Export…' }}
        </button>
      </div>
    </div>
    <OwnersDialog
      v-if="dialog === 'owners'"
      :owners="listOwners(project.index, project.placements, by)"
      :noun="`${by}s`"
      :chosen="only"
      @choose="choose"
      @close="dialog = null"
    />
    <ExportDialog v-else-if="dialog === 'export'" :selection="selection" @close="dialog = null" />
    <ModalDialog
      v-else-if="dialog === 'warning'"
      title="Print it as it is?"
      :width="460"
      @close="dialog = null"
    >
      <MessageBox tone="warn" title="The timetable is not finished" :lines="printing.faults" />
      <div class="row">
        <span class="grow" />
        <button autofocus @click="dialog = null">Cancel</button>
        <button class="primary" @click="print">Print anyway</button>
      </div>
    </ModalDialog>
    <!-- No script runs in the frame. It shares our origin only so that we may call its print(). -->
    <iframe
      v-if="pages?.ok"
      ref="frame"
      title="Print preview"
      sandbox="allow-same-origin allow-modals"
      :srcdoc="pages.value"
      @load="loaded = true"
    />
    <MessageBox
      v-else-if="pages"
      class="instead"
      tone="bad"
      title="The pages could not be made"
      :lines="pages.problems"
    />
    <p v-else class="instead muted">Laying out the pages…</p>
  </div>
  <NoTimetable v-else />
</template>

<style scoped>
.print {
  display: grid;
  grid-template: minmax(0, 1fr) / 292px minmax(0, 1fr);
}

.settings {
  flex: 0 1 auto;
  gap: 8px;
  overflow-y: auto;
  margin: -3px;
  padding: 3px;
}

.panel {
  gap: 12px;
  padding: 12px;
  border-inline-end: 1px solid var(--border);
  background: var(--surface);
}

iframe {
  width: 100%;
  height: 100%;
  border: 0;
}

.instead {
  place-self: center;
}
</style>
