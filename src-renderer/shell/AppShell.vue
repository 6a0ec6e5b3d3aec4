<script setup lang="ts">
import { computed } from 'vue';
import CauseBar from '../causes/CauseBar.vue';
import NoTimetable from '../components/NoTimetable.vue';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import ProjectBanners from './ProjectBanners.vue';
import { SCREENS } from './screens';
import TopBar from './TopBar.vue';

const navigation = useNavigation();
const project = useProject();
const hasCourses = computed(() => project.school.courses.length > 0);
navigation.screen = project.hasTimetable ? 'timetable' : hasCourses.value ? 'generate' : 'school';
navigation.table = 'Courses';
const screen = computed(() => SCREENS.find(({ id }) => id === navigation.screen) ?? SCREENS[0]);
</script>

<template>
  <TopBar />
  <ProjectBanners />
  <main :aria-label="screen.label">
    <NoTimetable v-if="screen.id === 'generate' && !hasCourses" />
    <component :is="screen.component" v-else />
  </main>
  <CauseBar />
</template>

<style scoped>
main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  overflow: auto;
  min-height: 0;
}
</style>
