<script setup lang="ts">
import { range } from '@shared/rules/rule-kind';
import { computed, onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import { clamp } from '../../components/arrows';
import { onWindowEvent } from '../../components/window-event';
import { useSheet } from '../sheet-context';
import { gridGestures } from './gestures';
import './grid.css';
import GridHeader from './GridHeader.vue';
import GridRow from './GridRow.vue';
import type { Position } from './selection';
import { NUMBER_WIDTH, useWidths } from './widths';

const ROW_HEIGHT = 28;
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 6;

const emit = defineEmits<{ deleteRows: [] }>();
const sheet = useSheet();
const { selection } = sheet;
const scroller = useTemplateRef('scroller');
const cursorId = useId();
const firstVisible = ref(0);
const pageRows = ref(30);
let dragging: 'cells' | 'rows' | null = null;

const focus = (): void => scroller.value?.focus({ preventScroll: true });
const gestures = gridGestures(sheet, {
  focus,
  pageRows: () => pageRows.value - 1,
  deleteRows: () => emit('deleteRows'),
});

const widths = useWidths(sheet);
const layout = computed(() => ({
  '--row-height': `${ROW_HEIGHT}px`,
  '--number-width': `${NUMBER_WIDTH}px`,
  '--grid-columns': widths.tracks.value,
  minWidth: `${widths.total.value}px`,
  height: `${(sheet.last.row + 2) * ROW_HEIGHT}px`,
}));

/** Only the rows in sight, and the cursor's, which may hold the editor. */
const rows = computed(() => {
  const [from, to] = [
    firstVisible.value - SPARE_ROWS,
    firstVisible.value + pageRows.value + SPARE_ROWS,
  ];
  const near = range(clamp(from, sheet.last.row), clamp(to, sheet.last.row) + 1);
  return [...new Set([...near, selection.cursor.row])].sort((a, b) => a - b);
});

function measure(): void {
  if (!scroller.value) return;
  firstVisible.value = Math.floor(scroller.value.scrollTop / ROW_HEIGHT);
  pageRows.value = Math.floor(scroller.value.clientHeight / ROW_HEIGHT);
}

const headers = (): HTMLElement[] =>
  [...(scroller.value?.querySelectorAll<HTMLElement>('[role=columnheader]') ?? [])].slice(1);

function reveal({ row, column }: Position): void {
  const box = scroller.value;
  if (!box) return;
  box.scrollTop = Math.min(
    row * ROW_HEIGHT,
    Math.max(box.scrollTop, (row + 2) * ROW_HEIGHT - box.clientHeight),
  );
  const [frozen, { offsetLeft, offsetWidth }] = [headers()[0], headers()[column]];
  const furthest = column === 0 ? 0 : offsetLeft - NUMBER_WIDTH - frozen.offsetWidth;
  box.scrollLeft = Math.min(
    furthest,
    Math.max(box.scrollLeft, offsetLeft + offsetWidth - box.clientWidth),
  );
  measure();
}

/** The columns that stretch give up that right, or the dragged edge would run from the pointer. */
function resize(column: number, width: number | null): void {
  const shown = headers().map(({ offsetWidth }) => offsetWidth);
  for (const at of sheet.columns.keys()) widths.resize(at, at === column ? width : shown[at]);
}

/** By geometry, so that a drag goes on beyond the grid's edge. */
function positionAt({ clientX, clientY }: PointerEvent): Position {
  const top = (scroller.value?.getBoundingClientRect().top ?? 0) - (scroller.value?.scrollTop ?? 0);
  const column = headers().findIndex((header) => clientX < header.getBoundingClientRect().right);
  return {
    row: Math.floor((clientY - top) / ROW_HEIGHT) - 1,
    column: column < 0 ? sheet.last.column : column,
  };
}

function selectTo(position: Position, extend: boolean): void {
  const from = extend ? selection.cursor : position;
  if (dragging === 'rows')
    selection.select({ ...from, column: 0 }, { ...position, column: sheet.last.column });
  else selection.select(from, position);
}

function onPointerDown(event: PointerEvent): void {
  if (sheet.typing !== null) sheet.commit();
  focus();
  const target = event.target instanceof Element ? event.target : null;
  if (event.button !== 0 || !target?.closest('[data-row]')) return;
  dragging = target.closest('[role=rowheader]') ? 'rows' : 'cells';
  selectTo(positionAt(event), event.shiftKey);
}

/** Leaving the cell saves it; going to another program, to look something up, does not. */
function onFocusOut({ target }: FocusEvent): void {
  if (target !== scroller.value && sheet.typing !== null && document.hasFocus()) sheet.commit();
}

onWindowEvent('pointermove', (event) => dragging && selectTo(positionAt(event), true));
onWindowEvent('pointerup', () => (dragging = null));
onWindowEvent('pointercancel', () => (dragging = null));
// These are fired at the page's text selection, which a grid does not have.
for (const name of ['copy', 'cut', 'paste'] as const) {
  onWindowEvent(name, (event) => {
    if (!scroller.value?.contains(document.activeElement)) return;
    (name === 'paste' ? gestures.onPaste : gestures.onCopy)(event);
  });
}

watch(
  () => selection.corner,
  (corner) => {
    const isWholeRows = selection.area.left === 0 && selection.area.right === sheet.last.column;
    reveal(isWholeRows ? { ...corner, column: 0 } : corner);
  },
  { flush: 'post' },
);
watch(
  () => sheet.typing !== null,
  (isTyping) => isTyping && reveal(selection.cursor),
);

const resizes = new ResizeObserver(measure);
onMounted(() => scroller.value && resizes.observe(scroller.value));
onBeforeUnmount(() => resizes.disconnect());
defineExpose({ focus });
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="sheet.grid"
    :aria-rowcount="sheet.last.row + 2"
    :aria-activedescendant="cursorId"
    @scroll="measure"
    @keydown="gestures.onKey"
    @pointerdown="onPointerDown"
    @focusout="onFocusOut"
  >
    <div class="rows" role="rowgroup" :style="layout">
      <GridHeader @resize="resize" />
      <GridRow
        v-for="row in rows"
        :key="row"
        :row="row"
        :cursor-id="cursorId"
        :style="{ top: `${(row + 1) * ROW_HEIGHT}px` }"
        @dblclick="gestures.amend"
      />
    </div>
  </div>
</template>

<style scoped>
.scroller {
  --cursor: var(--border-strong);

  overflow: auto;
  outline: 0;
  cursor: default;
  overflow-anchor: none;
}

.scroller:focus-within {
  --cursor: var(--focus);
}

.rows {
  position: relative;
  user-select: none;
}
</style>
