<script setup lang="ts">
import { periodName } from '@shared/model/week';
import type { Start } from '@shared/rules/free-rooms';
import { range } from '@shared/rules/rule-kind';
import type { Owner } from '@shared/views/owners';
import { computed, useTemplateRef, watch } from 'vue';
import { useProject } from '../../stores/project';
import { useBoard } from '../board';
import DayHeading from '../DayHeading.vue';
import { scrollAtEdges } from '../edge-scroll';
import { useHand } from '../hand';
import { countShown, roomOf } from '../pane';
import { between, edgesOf, layOutRows, SIZES, slotEdges, type Row } from './geometry';
import SchoolRow from './SchoolRow.vue';
import { useViewport } from './viewport';

/** How far beyond the edge of the window rows and days are drawn, in pixels. */
const MARGIN = 40;

const { owners, wide } = defineProps<{ owners: Owner[]; wide: boolean }>();
const project = useProject();
const board = useBoard();
const hand = useHand();
const grid = useTemplateRef('grid');
const viewport = useViewport(grid);
scrollAtEdges(grid);

const rows = computed((before?: Row[]) =>
  layOutRows(project.index, project.placements, owners, before),
);
const tops = computed(() => edgesOf(rows.value.map(({ height }) => height)));
const lefts = computed(() =>
  slotEdges(project.index, viewport.width - SIZES.names, wide ? SIZES.wide : SIZES.narrow),
);
const dayLefts = computed(() => lefts.value.filter((_, at) => at % project.index.periods === 0));
const rowsInSight = computed(() =>
  viewport.height === 0
    ? []
    : range(...between(tops.value, viewport.top - MARGIN, viewport.top + viewport.height)),
);
const days = computed((before?: number[]) => {
  const { left, width } = viewport;
  const now = range(...between(dayLefts.value, left - MARGIN, left + width - SIZES.names + MARGIN));
  return before?.join() === now.join() ? before : now;
});

function across(from: number, to: number): string {
  return `left: ${lefts.value[from]}px; width: ${lefts.value[to] - lefts.value[from]}px`;
}

function periodLabel(period: number): string {
  const width = lefts.value[period + 1] - lefts.value[period];
  const { name } = project.school.week.periods[period];
  if (width <= SIZES.thin + 1) return '';
  return name && name.length * 6 < width ? name : `${period + 1}`;
}

/** Scrolls as little as brings a row, and a slot in it, into sight. */
function scrollTo(row: number, start: Start | undefined): void {
  const nearest = (now: number, from: number, to: number, extent: number): number =>
    Math.min(from, Math.max(now, to - extent));
  let { left, top } = viewport;
  if (row >= 0)
    top = nearest(top, tops.value[row], tops.value[row + 1], viewport.height - SIZES.heading);
  if (start) {
    const slot = project.index.slot(start.day, start.period);
    left = nearest(left, lefts.value[slot], lefts.value[slot + 1], viewport.width - SIZES.names);
  }
  grid.value?.scrollTo(left, top);
  viewport.measure();
}

watch(
  () => board.sought,
  (lessonIds) => {
    const counts = owners.map((owner) => countShown(owner, lessonIds));
    const most = counts.reduce((a, b) => Math.max(a, b), 1);
    const row = counts.indexOf(most);
    scrollTo(
      row,
      rows.value[row]?.placed.find(({ lesson }) => lessonIds.has(lesson.id)),
    );
  },
  { flush: 'post' },
);
watch(
  () => hand.spot,
  (spot) => {
    if (!spot || hand.grip !== 'keyboard') return;
    const isAimedAt = (owner: Owner): boolean =>
      spot.roomId !== undefined && roomOf(owner) === spot.roomId;
    scrollTo(owners.findIndex(isAimedAt), spot);
  },
);
</script>

<template>
  <div
    ref="grid"
    class="grid"
    role="table"
    tabindex="0"
    :aria-label="`Week of every ${board.main.by}`"
    :aria-rowcount="rows.length + 1"
    :style="{
      '--names': `${SIZES.names}px`,
      '--heading': `${SIZES.heading}px`,
      '--across': `${SIZES.names + lefts[lefts.length - 1]}px`,
    }"
    data-cards
    @scroll.passive="viewport.measure"
  >
    <div role="row" class="heading" aria-rowindex="1">
      <div role="columnheader" class="corner"><span class="visually-hidden">Name</span></div>
      <div class="track">
        <template v-for="day in days" :key="day">
          <DayHeading
            class="day"
            :day="day"
            :style="across(project.index.slot(day, 0), project.index.slot(day + 1, 0))"
          />
          <div
            v-for="(_, period) in project.school.week.periods"
            :key="period"
            class="period"
            :class="{
              first: period === 0,
              aimed: hand.spot?.day === day && hand.spot.period === period,
            }"
            :style="across(project.index.slot(day, period), project.index.slot(day, period) + 1)"
            :title="periodName(project.school.week, period)"
            aria-hidden="true"
          >
            {{ periodLabel(period) }}
          </div>
        </template>
      </div>
    </div>
    <div role="rowgroup" class="rows" :style="{ height: `${tops[rows.length]}px` }">
      <SchoolRow
        v-for="at in rowsInSight"
        :key="rows[at].owner.key"
        :row="rows[at]"
        :top="tops[at]"
        :days="days"
        :lefts="lefts"
        :aria-rowindex="at + 2"
      />
    </div>
  </div>
</template>

<style scoped>
.grid {
  flex: 1;
  overflow: auto;
  min-height: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  contain: strict;
  overflow-anchor: none;
  scroll-padding: var(--heading) 0 0 var(--names);
  scrollbar-gutter: stable;
  user-select: none;
}

.heading {
  position: sticky;
  z-index: 6;
  top: 0;
  display: flex;
  width: var(--across);
  height: var(--heading);
  border-bottom: 1px solid var(--border-strong);
  background: var(--surface);
}

.corner {
  position: sticky;
  z-index: 1;
  left: 0;
  width: var(--names);
  background: var(--surface);
}

.track,
.rows {
  position: relative;
}

.rows {
  width: var(--across);
}

.day,
.period {
  position: absolute;
}

.day {
  height: 28px;
}

.period {
  bottom: 0;
  overflow: hidden;
  height: 19px;
  color: var(--text-muted);
  font-size: 11px;
  line-height: 19px;
  text-align: center;
  white-space: nowrap;
}

.day,
.first {
  border-inline-start: 1px solid var(--border-strong);
}

.aimed {
  background: var(--text);
  color: var(--surface);
}
</style>
