<script setup lang="ts">
import { isBreakAllWeek } from '@shared/model/week';
import { computed, useTemplateRef } from 'vue';
import { useProject } from '../../stores/project';
import { showHints } from '../cell-hints';
import { closedSlots } from '../closed-slots';
import DayHeading from '../DayHeading.vue';
import { scrollAtEdges } from '../edge-scroll';
import { ghostsFor } from '../ghosts';
import { useHand } from '../hand';
import { roomOf, type Pane } from '../pane';
import { stackParallel } from './stacks';
import WeekCell from './WeekCell.vue';

/** In pixels. A day widens, and a period deepens, to hold its parallel lessons; the week then scrolls. */
const LEAST = { day: 88, lane: 64, period: 40, level: 18 };

const { pane } = defineProps<{ pane: Pane }>();
const project = useProject();
const hand = useHand();
const week = computed(() => project.school.week);
const grid = useTemplateRef('grid');

const roomId = computed(() => roomOf(pane.owner));
scrollAtEdges(grid);
showHints(grid, roomId);

const cards = computed(() => stackParallel(project.index, project.placements, pane.week.placed));
const starting = computed(() =>
  Map.groupBy(cards.value, ({ day, period }) => project.index.slot(day, period)),
);
const ghosts = computed(() =>
  Map.groupBy(ghostsFor(pane.owner), ({ move }) => project.index.slot(move.day, move.period)),
);
const labels = computed(() => {
  const closed = closedSlots(project.index, pane.owner?.key ?? '');
  const found = new Map([...closed].map((slot) => [slot, 'Unavailable']));
  for (const { day, period, label } of week.value.breaks)
    found.set(project.index.slot(day, period), label);
  return found;
});

/** A break for the whole school is a thin row, unless a lesson runs into it. */
function isThin(period: number): boolean {
  return (
    isBreakAllWeek(project.index.school.week, period) &&
    !pane.week.placed.some((laid) => laid.period <= period && period < laid.period + laid.span)
  );
}

function targetSpan(day: number, period: number): number {
  const { spot, lesson } = hand;
  if (!lesson || spot?.day !== day || spot.period !== period) return 0;
  return Math.min(lesson.length, project.index.periods - period);
}

const tracks = computed(() => {
  const widths = week.value.days.map(() => LEAST.day);
  const heights = week.value.periods.map(() => LEAST.period);
  for (const { day, period, span, lanes, levels } of cards.value) {
    widths[day] = Math.max(widths[day], lanes * LEAST.lane);
    for (let at = period; at < period + span; at++)
      heights[at] = Math.max(heights[at], (levels * LEAST.level + 3) / span);
  }
  const columns = widths.map((width) => `minmax(${width}px, 1fr)`);
  const rows = heights.map((height, period) =>
    isThin(period) ? 'auto' : `minmax(${height}px, 1fr)`,
  );
  return {
    gridTemplateColumns: `max-content ${columns.join(' ')}`,
    gridTemplateRows: `30px ${rows.join(' ')}`,
  };
});
</script>

<template>
  <div
    ref="grid"
    class="grid"
    :class="{ hinted: hand.lifted }"
    role="table"
    tabindex="0"
    :aria-label="`Week of ${pane.owner?.name}`"
    :style="tracks"
    :data-room="roomId"
    data-cards
  >
    <div role="row">
      <div role="columnheader" class="heading day corner">
        <span class="visually-hidden">Period</span>
      </div>
      <DayHeading v-for="(_, day) in week.days" :key="day" class="day" :day="day" />
    </div>
    <div v-for="({ name, start, end }, period) in week.periods" :key="period" role="row">
      <div role="rowheader" class="heading period">
        <span v-if="!(start && isThin(period))" class="truncate" :title="name">{{
          name || period + 1
        }}</span>
        <span v-if="start" class="muted bell"
          >{{ start }}<span v-if="end" class="end">–{{ end }}</span></span
        >
      </div>
      <WeekCell
        v-for="(_, day) in week.days"
        :key="day"
        :pane="pane"
        :target-span="targetSpan(day, period)"
        :ghosts="ghosts.get(project.index.slot(day, period))"
        :day="day"
        :period="period"
        :closed-label="labels.get(project.index.slot(day, period))"
        :lessons="starting.get(project.index.slot(day, period))"
      />
    </div>
  </div>
</template>

<style scoped>
.grid {
  position: relative;
  isolation: isolate;
  display: grid;
  flex: 1;
  overflow: auto;
  min-height: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  scroll-padding: 30px 0 0 80px;
  user-select: none;
}

[role='row'] {
  display: contents;
}

.heading {
  display: flex;
  flex-direction: column;
  justify-content: center;
  padding: 0 6px;
  background: var(--surface);
  font-weight: 600;
  text-align: center;
}

.heading,
.day {
  position: sticky;
  z-index: 5;
}

.day {
  top: 0;
  min-width: 0;
}

.corner {
  z-index: 6;
  left: 0;
}

.period {
  left: 0;
  min-width: 40px;
  max-width: 120px;
  border-top: 1px solid var(--border);
}

.bell {
  font-size: 11px;
  font-weight: 400;
  white-space: nowrap;
}

@container (width < 620px) {
  .end {
    display: none;
  }
}
</style>
