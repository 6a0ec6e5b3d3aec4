<script setup lang="ts">
import type { GridName } from '@shared/tables/grids';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber } from '../components/format';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { loadsOf } from './loads';
import TablePanel from './TablePanel.vue';

const project = useProject();
const navigation = useNavigation();

function tab(
  grid: GridName,
  rows: { id: number }[],
  size = rows.length,
): { grid: GridName; size: string; over: number } {
  const loadOf = loadsOf(grid, project.index, project.placements);
  const loads = loadOf ? rows.map(({ id }) => loadOf(id)) : [];
  return {
    grid,
    size: formatNumber(size),
    over: loads.filter(({ used, available }) => used > available).length,
  };
}

const tabs = computed(() => {
  const { courses, teachers, groups, rooms, students, week } = project.school;
  return [
    tab('Courses', courses),
    tab('Teachers', teachers),
    tab('Groups', groups),
    tab('Rooms', rooms),
    tab('Enrolments', students, students.flatMap(({ courseIds }) => courseIds).length),
    { ...tab('Week', []), size: `${week.days.length} × ${week.periods.length}` },
  ];
});
</script>

<template>
  <div class="school">
    <div class="row tabs" role="group" aria-label="Tables">
      <button
        v-for="{ grid, size, over } in tabs"
        :key="grid"
        class="quiet"
        :aria-pressed="navigation.table === grid"
        @click="navigation.table = grid"
      >
        {{ grid }}<span class="size small">{{ size }}</span>
        <span v-if="over > 0" class="badge bad" title="They have more periods than are available">
          <AppIcon name="alert" :size="12" />{{ over }} over
        </span>
      </button>
      <span class="grow" />
      <span v-if="project.generating" class="badge warn"
        >No changes while a timetable is generated</span
      >
    </div>
    <div class="tables" :class="{ week: navigation.table === 'Week' }">
      <TablePanel :key="navigation.table" :grid="navigation.table" />
      <TablePanel v-if="navigation.table === 'Week'" grid="Days" />
    </div>
  </div>
</template>

<style scoped>
.school {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.tabs {
  gap: 2px;
  padding: 8px 12px 0;
  border-bottom: 1px solid var(--border);
}

.tabs button {
  min-height: 34px;
  margin-bottom: -1px;
  padding-inline: 14px;
  border-bottom: 0;
  border-radius: var(--radius) var(--radius) 0 0;
  color: var(--text-muted);
  font-weight: 600;
  outline-offset: -3px;
}

.tabs button[aria-pressed='true'],
.tabs button[aria-pressed='true']:hover {
  border-color: var(--border);
  background: var(--surface);
  color: var(--text);
}

.size {
  color: var(--text-muted);
  font-weight: 400;
}

.tables {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: 1px;
  background: var(--border-strong);
}

.week {
  grid-template-columns: minmax(0, 1fr) 340px;
}
</style>
