<script setup lang="ts">
import { computed } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import type { Sort } from '../row-order';
import { useSheet } from '../sheet-context';

const LOAD = {
  name: 'Load',
  help: 'Periods a week, out of those available.',
  isNumber: false,
} as const;

const emit = defineEmits<{ resize: [column: number, width: number | null] }>();
const sheet = useSheet();
const headers = computed(() => [...sheet.columns, ...(sheet.loadOf ? [LOAD] : [])]);

function direction(by: Sort['by']): 'ascending' | 'descending' | undefined {
  if (sheet.sort?.by !== by) return undefined;
  return sheet.sort.descending ? 'descending' : 'ascending';
}

/** Up, down, then the school's own order again. */
function cycleSort(by: Sort['by']): void {
  sheet.sort =
    direction(by) === 'descending' ? null : { by, descending: direction(by) === 'ascending' };
}

function holdEdge({ target, pointerId }: PointerEvent): void {
  if (target instanceof Element) target.setPointerCapture(pointerId);
}

function dragEdge({ target, pointerId, clientX }: PointerEvent, column: number): void {
  if (!(target instanceof Element) || !target.hasPointerCapture(pointerId)) return;
  emit('resize', column, clientX - (target.parentElement?.getBoundingClientRect().left ?? 0));
}
</script>

<template>
  <div class="grid-row head" role="row" aria-rowindex="1">
    <div class="grid-cell row-number" role="columnheader">
      <span class="visually-hidden">Row</span>
    </div>
    <div
      v-for="({ name, help, isNumber }, at) in headers"
      :key="name"
      class="grid-cell"
      :class="{ frozen: at === 0, number: isNumber, current: at === sheet.selection.cursor.column }"
      role="columnheader"
      :aria-sort="direction(name)"
      :title="help"
    >
      <span v-if="sheet.isOrdered">{{ name }}</span>
      <button v-else tabindex="-1" @mousedown.prevent @click="cycleSort(name)">
        {{ name }}<AppIcon v-if="direction(name)" name="up" :size="12" :class="direction(name)" />
      </button>
      <span
        v-if="at < sheet.columns.length"
        class="edge"
        title="Drag to resize, or double-click to fit"
        @pointerdown="holdEdge"
        @pointermove="dragEdge($event, at)"
        @dblclick="emit('resize', at, null)"
      />
    </div>
  </div>
</template>

<style scoped>
.grid-row.head {
  position: sticky;
  z-index: 4;
  top: 0;
}

.head .grid-cell {
  overflow: hidden;
  border-bottom-color: var(--border-strong);
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 600;
}

.head .current {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}

.head button,
.head button:hover {
  flex: 1;
  justify-content: inherit;
  gap: 2px;
  min-height: 100%;
  padding: 0;
  border: 0;
  background: none;
}

.head button:hover {
  color: var(--accent);
}

.head .grid-cell:not(.frozen, .row-number) {
  position: relative;
}

.edge {
  position: absolute;
  inset: 0 0 0 auto;
  width: 6px;
  cursor: col-resize;
}

.edge:hover {
  background: var(--border-strong);
}

.descending {
  rotate: 180deg;
}
</style>
