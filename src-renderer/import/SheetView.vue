<script setup lang="ts">
import type { Corrections } from '@shared/importing/choices';
import { LAYOUT_NAMES, LAYOUTS, meaningsOf } from '@shared/importing/layouts';
import type { SheetPreview } from '@shared/importing/preview';
import { counted } from '@shared/model/names';

/** The top of a sheet, with what it and each column were taken for. */
const { sheet } = defineProps<{ sheet: SheetPreview }>();
const emit = defineEmits<{ correct: [corrections: Corrections] }>();

function valueOf(event: Event): string {
  return (event.target as HTMLSelectElement).value;
}

function setLayout(event: Event): void {
  emit('correct', { layout: LAYOUT_NAMES.find((name) => name === valueOf(event)) });
}

function setMeaning(key: string, event: Event): void {
  emit('correct', {
    columns: [
      [key, meaningsOf(sheet.layout).find((meaning) => meaning === valueOf(event)) ?? null],
    ],
  });
}
</script>

<template>
  <section :key="sheet.place" class="stack" :aria-label="sheet.place">
    <div class="row controls">
      <label class="field">
        <span class="small">This sheet has</span>
        <select :value="sheet.layout" @change="setLayout">
          <option v-for="name in LAYOUT_NAMES" :key="name" :value="name">
            {{ LAYOUTS[name].label }}
          </option>
        </select>
      </label>
      <label class="field">
        <span class="small">Header</span>
        <select
          :value="sheet.headerRow"
          @change="emit('correct', { headerRow: Number(valueOf($event)) })"
        >
          <option :value="0">None</option>
          <option v-for="{ number } in sheet.rows" :key="number" :value="number">
            Row {{ number }}
          </option>
        </select>
      </label>
      <span class="grow" />
      <span class="muted small">
        {{ sheet.rows.length < sheet.rowCount ? `${sheet.rows.length} of ` : ''
        }}{{ counted(sheet.rowCount, 'row') }}
      </span>
    </div>
    <div class="scroller" tabindex="0" role="group" aria-label="The first rows">
      <table>
        <thead>
          <tr>
            <td />
            <th v-for="{ key, letter, meaning } in sheet.columns" :key="letter" scope="col">
              <span class="muted small">{{ letter }}</span>
              <select
                v-if="sheet.layout !== 'none'"
                :class="{ read: meaning }"
                :value="meaning ?? ''"
                :aria-label="`Meaning of column ${letter}`"
                @change="setMeaning(key, $event)"
              >
                <option value="">Not read</option>
                <option v-for="each in meaningsOf(sheet.layout)" :key="each">{{ each }}</option>
              </select>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ number, cells, role } in sheet.rows" :key="number" :class="role">
            <th scope="row" class="muted small">
              {{ number }}<span v-if="role === 'skipped'"> skipped</span>
            </th>
            <td
              v-for="(text, at) in cells"
              :key="at"
              dir="auto"
              class="truncate"
              :class="{ muted: !sheet.columns[at].meaning }"
              :title="text"
            >
              {{ text }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.controls {
  align-items: end;
}

.scroller {
  flex: 1;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

table {
  border-spacing: 0;
}

th,
td {
  max-width: 220px;
  padding: 4px 8px;
  border: solid var(--border);
  border-width: 0 1px 1px 0;
  font-weight: 400;
  white-space: nowrap;
}

th,
thead td {
  background: var(--surface-sunken);
}

thead th {
  padding: 2px 4px 4px;
}

tbody th {
  text-align: start;
}

thead select {
  display: block;
  min-width: 100%;
  padding-inline: 4px;
  field-sizing: content;
}

.read:is(select) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.header td {
  font-weight: 600;
}

.skipped td {
  color: var(--text-muted);
  text-decoration: line-through;
}
</style>
