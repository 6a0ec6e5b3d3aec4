<script setup lang="ts">
import type { FileKind } from '@shared/api';
import type { Selection } from '@shared/calls/output';
import { computed, ref } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { useFiles } from '../stores/files';
import { useProject } from '../stores/project';
import { usePrinting } from './store';

const { selection } = defineProps<{ selection: Selection }>();
const emit = defineEmits<{ close: [] }>();

const project = useProject();
const files = useFiles();
const printing = usePrinting();

/** A page for the website has every class, teacher and room, unless it is asked for others. */
const isPublic =
  !selection.only &&
  selection.changes === undefined &&
  selection.by !== 'student' &&
  selection.by !== 'block';
const ALL_FORMATS: { label: string; detail: string; kind: FileKind; each?: true }[] = [
  { kind: 'pdf', label: 'PDF', detail: 'The pages of the preview, in one file' },
  {
    kind: 'pdf',
    each: true,
    label: `A PDF for each ${selection.by}`,
    detail: 'In a folder, to send round',
  },
  { kind: 'xlsx', label: 'Workbook', detail: `A sheet for each ${selection.by}, ready to print` },
  {
    kind: 'html',
    label: 'Web page',
    detail: `One file for the website, with ${isPublic ? 'every class, teacher and room' : 'these timetables'}`,
  },
  {
    kind: 'ics',
    each: true,
    label: `A calendar for each ${selection.by}`,
    detail: 'Weekly events for Outlook, Google or Apple calendars',
  },
  { kind: 'csv', label: 'CSV', detail: 'A row for each lesson of the school' },
];
const formats = ALL_FORMATS.slice(0, selection.report === 'timetables' ? undefined : 1).filter(
  // Only pages can show what changed.
  ({ kind }) => selection.changes === undefined || kind === 'pdf',
);
const chosen = ref(0);
const format = computed(() => formats[chosen.value]);

const { term, holidays, timeZone, validFrom } = printing.options;
const dates = ref(term ? [...term] : [validFrom ?? '', '']);
const breaks = ref(holidays.map((span) => [...span]));
const zone = ref(timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone);
const zones = [...new Set([zone.value, ...Intl.supportedValuesOf('timeZone')])].sort();
const lacksBells = computed(() => project.school.week.periods.some(({ start }) => !start));

async function save(): Promise<void> {
  const { kind, each } = format.value;
  if (kind === 'ics')
    await printing.set({
      term: [dates.value[0], dates.value[1]],
      holidays: breaks.value.map(([from, to]) => [from, to || from]),
      timeZone: zone.value,
    });
  emit('close');
  await files.exportAs(
    kind,
    kind === 'csv' || (kind === 'html' && isPublic) ? {} : { ...selection, each },
  );
}
</script>

<template>
  <ModalDialog title="Export" @close="emit('close')">
    <form class="stack" @submit.prevent="save">
      <MessageBox
        v-if="printing.faults.length > 0"
        tone="warn"
        title="The timetable is not finished"
        :lines="printing.faults"
      />
      <fieldset class="stack formats" aria-label="Format">
        <label v-for="({ label, detail }, at) in formats" :key="label" class="row">
          <input v-model="chosen" type="radio" name="format" :value="at" />
          <span
            >{{ label }} <span class="muted small">{{ detail }}</span></span
          >
        </label>
      </fieldset>
      <div v-if="format.kind === 'ics'" class="stack term">
        <div class="row">
          <label class="field"
            ><span class="small">First day of term</span
            ><input v-model="dates[0]" type="date" max="9999-12-31" required
          /></label>
          <label class="field"
            ><span class="small">Last day of term</span
            ><input v-model="dates[1]" type="date" :min="dates[0]" max="9999-12-31" required
          /></label>
          <label class="field grow">
            <span class="small">Time zone</span>
            <select v-model="zone">
              <option v-for="name in zones" :key="name">{{ name }}</option>
            </select>
          </label>
        </div>
        <div v-for="(span, at) in breaks" :key="at" class="row">
          <label class="field"
            ><span class="small">Holiday from</span
            ><input v-model="span[0]" type="date" max="9999-12-31" required
          /></label>
          <label class="field"
            ><span class="small">Holiday to</span
            ><input v-model="span[1]" type="date" :min="span[0]" max="9999-12-31"
          /></label>
          <button
            type="button"
            class="quiet"
            aria-label="Remove the holiday"
            @click="breaks.splice(at, 1)"
          >
            <AppIcon name="bin" />
          </button>
        </div>
        <button type="button" class="add" @click="breaks.push(['', ''])">
          <AppIcon name="plus" />Add a holiday
        </button>
        <MessageBox
          v-if="lacksBells"
          tone="warn"
          title="Some periods have no bell time, so the calendar will guess. Enter the times under School, in the Week."
        />
      </div>
      <div class="row">
        <span class="grow" />
        <button type="button" @click="emit('close')">Cancel</button>
        <button class="primary">Save…</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
.formats {
  gap: 6px;
}

.formats .muted {
  margin-inline-start: 6px;
}

.term {
  gap: 6px;
  padding-top: 10px;
  border-top: 1px solid var(--border);
}

.term .row {
  align-items: end;
}

.add {
  align-self: start;
}
</style>
