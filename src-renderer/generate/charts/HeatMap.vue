<script setup lang="ts">
import type { BlockSummary } from '@shared/generation';
import { counted } from '@shared/model/names';
import {
  computed,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  useTemplateRef,
  watchPostEffect,
} from 'vue';
import { ARROW_STEPS, clamp } from '../../components/arrows';
import { drawHeatMap, MARGIN, type HeatMapData } from './draw-heat-map';
import { palette } from './palette';

/** Room for the last slanted label. */
const RIGHT_MARGIN = 24;

const { matrix, blocks, rooms } = defineProps<{
  matrix: number[][];
  blocks: BlockSummary[];
  rooms: string[];
}>();
const canvas = useTemplateRef('canvas');
const size = shallowRef({ width: 0, height: 0 });
const cursor = shallowRef<{ row: number; column: number } | null>(null);

const data = computed((): HeatMapData => ({
  matrix,
  rowNames: matrix.map((_, row) => blocks[row]?.name ?? `Block ${row + 1}`),
  columnNames: (matrix[0] ?? []).map((_, column) => rooms[column] ?? `Room ${column + 1}`),
  highest: matrix.reduce((highest, row) => Math.max(highest, ...row), 1),
}));
const cell = computed(() => ({
  width: (size.value.width - MARGIN.left - RIGHT_MARGIN) / data.value.columnNames.length,
  height: (size.value.height - MARGIN.top) / data.value.rowNames.length,
}));
const reading = computed(() => {
  if (!cursor.value)
    return `Stronger is more, up to ${data.value.highest}. Point at a cell to read it.`;
  const { row, column } = cursor.value;
  const periods = counted(matrix[row]?.[column] ?? 0, 'period');
  return `${data.value.rowNames[row]} has ${periods} in ${data.value.columnNames[column]}`;
});

function point({ offsetX, offsetY }: PointerEvent): void {
  const row = Math.floor((offsetY - MARGIN.top) / cell.value.height);
  const column = Math.floor((offsetX - MARGIN.left) / cell.value.width);
  cursor.value = matrix[row]?.[column] === undefined ? null : { row, column };
}

function step(event: KeyboardEvent): void {
  const arrow = ARROW_STEPS[event.key];
  if (!arrow) return;
  event.preventDefault();
  const { row, column } = cursor.value ?? { row: -arrow.down, column: -arrow.across };
  cursor.value = {
    row: clamp(row + arrow.down, data.value.rowNames.length - 1),
    column: clamp(column + arrow.across, data.value.columnNames.length - 1),
  };
}

const observer = new ResizeObserver(([{ contentRect }]) => (size.value = contentRect));
onMounted(() => canvas.value && observer.observe(canvas.value));
onBeforeUnmount(() => observer.disconnect());

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  const { width, height } = cell.value;
  if (!context || !(width > 0 && height > 0 && Number.isFinite(width * height))) return;
  context.canvas.width = size.value.width * devicePixelRatio;
  context.canvas.height = size.value.height * devicePixelRatio;
  context.scale(devicePixelRatio, devicePixelRatio);
  drawHeatMap(context, data.value, cell.value, palette.value);
  if (!cursor.value) return;
  const { row, column } = cursor.value;
  context.strokeStyle = palette.value.text;
  context.strokeRect(MARGIN.left + column * width, MARGIN.top + row * height, width, height);
});
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    aria-label="Allocation matrix. The arrow keys read its cells."
    tabindex="0"
    @pointermove="point"
    @pointerleave="cursor = null"
    @keydown="step"
    @blur="cursor = null"
  />
  <p class="truncate muted small" :aria-live="cursor ? 'polite' : 'off'">{{ reading }}</p>
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  height: calc(100% - 20px);
  margin-bottom: 3px;
}
</style>
