<script setup lang="ts">
import { DETAILS, type PrintOptions } from '@shared/printing/options';
import { computed, useTemplateRef } from 'vue';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { logoOf } from './logo';
import { usePrinting } from './store';

type Choice = {
  [Key in keyof PrintOptions]: { key: Key; label: string; values: [PrintOptions[Key], string][] };
}[keyof PrintOptions];

const CHOICES: Choice[] = [
  {
    key: 'paper',
    label: 'Paper',
    values: [
      ['A4', 'A4'],
      ['A3', 'A3'],
      ['Letter', 'Letter'],
    ],
  },
  {
    key: 'orientation',
    label: 'Orientation',
    values: [
      ['landscape', 'Landscape'],
      ['portrait', 'Portrait'],
    ],
  },
  {
    key: 'perPage',
    label: 'To a page',
    values: [
      [1, '1'],
      [2, '2'],
      [4, '4'],
    ],
  },
  {
    key: 'daysRun',
    label: 'Days',
    values: [
      ['auto', 'Automatic'],
      ['across', 'Across'],
      ['down', 'Down'],
    ],
  },
  {
    key: 'colour',
    label: 'Ink',
    values: [
      [true, 'Colour'],
      [false, 'Black and white'],
    ],
  },
  {
    key: 'shortNames',
    label: 'Names',
    values: [
      [false, 'Full'],
      [true, 'Short'],
    ],
  },
];
/** The others serve every report. */
const FOR_TIMETABLES: Choice['key'][] = ['perPage', 'daysRun'];

const project = useProject();
const notices = useNotices();
const printing = usePrinting();
const picker = useTemplateRef('picker');
const options = computed(() => printing.options);

const typed = (event: Event): string => (event.target as HTMLInputElement).value;

function choose({ key, values }: Choice, event: Event): void {
  void printing.set({ [key]: values[(event.target as HTMLSelectElement).selectedIndex][0] });
}

function toggle(detail: (typeof DETAILS)[number]): void {
  void printing.set({
    hidden: [...new Set(options.value.hidden).symmetricDifference(new Set([detail]))],
  });
}

async function setLogo(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!picker.value || !file) return;
  picker.value.value = '';
  const logo = await logoOf(file).catch(() => null);
  if (logo) await printing.set({ logo });
  else
    notices.fail('The logo was not changed', [`${file.name} is not a picture that can be shown.`]);
}
</script>

<template>
  <div class="pairs">
    <label v-for="choice in CHOICES" :key="choice.key" class="field">
      <span class="small">{{ choice.label }}</span>
      <select
        :value="`${options[choice.key]}`"
        :disabled="printing.report !== 'timetables' && FOR_TIMETABLES.includes(choice.key)"
        @change="choose(choice, $event)"
      >
        <option v-for="[value, name] in choice.values" :key="name" :value="`${value}`">
          {{ name }}
        </option>
      </select>
    </label>
  </div>
  <fieldset class="pairs shown">
    <legend class="small">Show</legend>
    <label v-for="detail in DETAILS" :key="detail" class="row">
      <input type="checkbox" :checked="!options.hidden.includes(detail)" @change="toggle(detail)" />
      {{ detail === 'times' ? 'bell times' : detail }}
    </label>
  </fieldset>
  <label class="field">
    <span class="small">School’s name</span>
    <input
      :value="options.heading"
      :placeholder="project.name"
      maxlength="200"
      @change="printing.set({ heading: typed($event) })"
    />
  </label>
  <div class="pairs">
    <label class="field">
      <span class="small">Valid from</span>
      <input
        type="date"
        max="9999-12-31"
        :value="options.validFrom"
        @change="printing.set({ validFrom: typed($event) || null })"
      />
    </label>
    <button v-if="options.logo" @click="printing.set({ logo: null })">Remove logo</button>
    <button v-else @click="picker?.click()">Add a logo…</button>
    <input ref="picker" type="file" accept="image/*" hidden @change="setLogo" />
  </div>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: end;
  gap: 6px 8px;
}

.shown {
  row-gap: 2px;
}

.pairs :is(select, input[type='date']) {
  padding-inline: 5px;
}
</style>
