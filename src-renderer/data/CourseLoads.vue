<script setup lang="ts">
import type { Id } from '@shared/model/basics';
import { sum } from '@shared/rules/rule-kind';
import { activeLengths } from '@shared/tables/cells';
import { computed } from 'vue';
import { useProject } from '../stores/project';
import LoadMeter from './LoadMeter.vue';
import { fullness, loadsOf } from './loads';

const MOST_SHOWN = 4;

/** `typedPeriods` is the text of the Periods cell while it is being typed. */
const { courseId, typedPeriods } = defineProps<{ courseId: Id; typedPeriods: string }>();
const project = useProject();

const loads = computed(() =>
  (['Groups', 'Teachers', 'Rooms'] as const).map((grid) =>
    loadsOf(grid, project.index, project.placements),
  ),
);

const shown = computed(() => {
  const { index } = project;
  const course = index.courses.get(courseId);
  if (!course) return [];
  const extra = /^\d+$/.test(typedPeriods) ? Number(typedPeriods) - sum(activeLengths(course)) : 0;
  const roomIds = new Set(
    course.lessons.flatMap(
      ({ id }) => (index.boundToRooms.has(id) && index.askedRooms.get(id)) || [],
    ),
  );
  const owners = [
    course.groupIds.flatMap((id) => index.groups.get(id) ?? []),
    course.teacherIds.flatMap((id) => index.teachers.get(id) ?? []),
    roomIds.size === 1 ? [...roomIds].flatMap((id) => index.rooms.get(id) ?? []) : [],
  ];
  const all = owners.flatMap((own, at) =>
    own.flatMap(({ id, name }) => {
      const load = loads.value[at]?.(id);
      return load ? { name, load: { ...load, used: load.used + extra } } : [];
    }),
  );
  const busiest = all.toSorted((a, b) => fullness(b.load) - fullness(a.load)).slice(0, MOST_SHOWN);
  return all.filter((owner) => busiest.includes(owner));
});
</script>

<template>
  <ul class="row small" aria-label="Loads">
    <li v-for="({ name, load }, at) in shown" :key="at" class="row">
      <strong class="truncate" :title="name">{{ name }}</strong>
      <LoadMeter :load="load" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  --track-width: 36px;

  gap: 18px;
}

strong {
  max-width: 130px;
  font-weight: 600;
}
</style>
