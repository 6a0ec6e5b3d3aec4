<script setup lang="ts">
import { taughtPeriods } from '@shared/model/week';
import { sum } from '@shared/rules/rule-kind';
import { computed } from 'vue';
import { formatNumber } from '../components/format';
import { useProject } from '../stores/project';
import FigureList from './FigureList.vue';
import LoadList from './LoadList.vue';

const project = useProject();

const figures = computed(() => {
  const { school, lessons, days } = project.index;
  const rules = school.rules.filter(({ active }) => active);
  const counts = {
    Groups: school.groups.length,
    ...(school.students.length > 0 && { 'Named students': school.students.length }),
    Teachers: school.teachers.length,
    Rooms: school.rooms.length,
    Courses: school.courses.length,
    Lessons: lessons.size,
    'Periods taught': sum([...lessons.values()].map(({ length }) => length)),
    Musts: rules.filter(({ must }) => must).length,
    Wishes: rules.filter(({ must }) => !must).length,
  };
  return [
    { label: 'Days × periods', value: `${days} × ${taughtPeriods(school.week).length}` },
    ...Object.entries(counts).map(([label, count]) => ({ label, value: formatNumber(count) })),
  ];
});
const people = computed(() =>
  Object.groupBy(project.index.people, ({ teacherId }) =>
    teacherId === null ? 'students' : 'teachers',
  ),
);
</script>

<template>
  <section class="card stack">
    <h2>The school</h2>
    <FigureList :figures="figures" />
  </section>
  <div class="loads">
    <LoadList
      v-if="people.teachers"
      title="Teachers with the fullest weeks"
      :people="people.teachers"
    />
    <LoadList
      v-if="people.students"
      title="Students with the fullest weeks"
      :people="people.students"
    />
  </div>
</template>

<style scoped>
.loads {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 12px;
}
</style>
