<script setup lang="ts">
import { isBreakAllWeek } from '@shared/model/week';
import { computed, useTemplateRef } from 'vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { closedSlots } from './closed-slots';
import { scrollAtEdges } from './edge-scroll';
import WeekCell from './WeekCell.vue';

/** In pixels. A day widens to hold its parallel lessons, and the week then scrolls. */
const NARROWEST = { day: 104, lane: 44 };

const project = useProject();
const board = useBoard();
const week = computed(() => project.school.week);
scrollAtEdges(useTemplateRef('grid'));

const starting = computed(() =>
  Map.groupBy(board.week.placed, ({ day, period }) => project.index.slot(day, period)),
);
const labels = computed(() => {
  const closed = closedSlots(project.index, board.owner?.key ?? '');
  const found = new Map([...closed].map((slot) => [slot, 'Unavailable']));
  for (const { day, period, label } of week.value.breaks)
    found.set(project.index.slot(day, period), label);
  return found;
});

/** A break for the whole school is a thin row, unless a lesson runs into it. */
function isThin(period: number): boolean {
  return (
    isBreakAllWeek(project.index.school.week, period) &&
    !board.week.placed.some((laid) => laid.period <= period && period < laid.period + laid.span)
  );
}

const tracks = computed(() => {
  const columns = week.value.days.map((_, day) => {
    const lanes = board.week.placed.reduce(
      (most, laid) => (laid.day === day ? Math.max(most, laid.lanes) : most),
      1,
    );
    return `minmax(${Math.max(NARROWEST.day, lanes * NARROWEST.lane)}px, 1fr)`;
  });
  const rows = week.value.periods.map((_, period) =>
    isThin(period) ? 'auto' : 'minmax(44px, 1fr)',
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
    role="table"
    tabindex="0"
    :aria-label="`Week of ${board.owner?.name}`"
    :style="tracks"
  >
    <div role="row">
      <div role="columnheader" class="heading day corner">
        <span class="visually-hidden">Period</span>
      </div>
      <div v-for="(name, day) in week.days" :key="day" role="columnheader" class="heading day">
        <span class="truncate">{{ name }}</span>
      </div>
    </div>
    <div v-for="({ name, start, end }, period) in week.periods" :key="period" role="row">
      <div role="rowheader" class="heading period">
        <span v-if="!(start && isThin(period))" class="truncate" :title="name">{{
          name || period + 1
        }}</span>
        <span v-if="start" class="muted bell">{{ end ? `${start}–${end}` : start }}</span>
      </div>
      <WeekCell
        v-for="(_, day) in week.days"
        :key="day"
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
  position: sticky;
  z-index: 5;
  display: flex;
  flex-direction: column;
  justify-content: center;
  padding: 0 8px;
  background: var(--surface);
  font-weight: 600;
  text-align: center;
}

.day {
  top: 0;
  border-inline-start: 1px solid var(--border);
}

.corner {
  z-index: 6;
  left: 0;
  border: 0;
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
</style>
