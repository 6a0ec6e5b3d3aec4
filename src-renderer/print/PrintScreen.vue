<script setup lang="ts">
import type { Outcome } from '@shared/api';
import { counted } from '@shared/model/names';
import { ref, shallowRef, useTemplateRef, watch } from 'vue';
import { call } from '../bridge';
import AppIcon from '../components/AppIcon.vue';
import MessageBox from '../components/MessageBox.vue';
import NoTimetable from '../components/NoTimetable.vue';
import ViewSelect from '../components/ViewSelect.vue';
import { useCommands } from '../stores/commands';
import { useFiles } from '../stores/files';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const project = useProject();
const files = useFiles();
const notices = useNotices();
const navigation = useNavigation();
const commands = useCommands();
const frame = useTemplateRef('frame');
const by = ref(navigation.by);
const pages = shallowRef<Outcome<string> | null>(null);
const loaded = ref(false);

watch(
  [by, () => project.school, () => project.placements],
  async (_now, _before, onStale) => {
    let stale = false;
    onStale(() => (stale = true));
    pages.value = null;
    loaded.value = false;
    if (!project.hasTimetable) return;
    const outcome = await call('print/html', { by: by.value });
    if (!stale) pages.value = outcome;
  },
  { immediate: true },
);

function print(): void {
  if (project.host?.nativePrint)
    void notices.attempt('print/send', { by: by.value }, 'Nothing was printed');
  else frame.value?.contentWindow?.print();
}

watch(
  () => commands.printRequests,
  () => loaded.value && print(),
);
</script>

<template>
  <div v-if="project.hasTimetable" class="print">
    <div class="stack panel">
      <h2>Print</h2>
      <ViewSelect v-model="by" label="A page for each" />
      <MessageBox
        v-if="project.evaluation.brokenMusts.length > 0"
        tone="warn"
        :title="`${counted(project.evaluation.brokenMusts.length, 'must')} broken`"
        :lines="['Check it before you hand it out.']"
      />
      <button class="primary" :disabled="!loaded" @click="print">
        <AppIcon name="print" />Print…
      </button>
      <button @click="files.exportAs('html', by)"><AppIcon name="save" />Save as HTML…</button>
      <p class="muted small">For a PDF, choose a PDF printer in the print dialog.</p>
    </div>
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
  grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
}

.panel {
  gap: 12px;
  padding: 16px 12px;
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
