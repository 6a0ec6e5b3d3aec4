<script setup lang="ts">
import { computed } from 'vue';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import ProjectBanners from './ProjectBanners.vue';
import { SCREENS } from './screens';
import TopBar from './TopBar.vue';

const navigation = useNavigation();
navigation.screen = useProject().hasTimetable ? 'timetable' : 'generate';
const screen = computed(() => SCREENS.find(({ id }) => id === navigation.screen) ?? SCREENS[0]);
</script>

<template>
  <TopBar />
  <ProjectBanners />
  <main :aria-label="screen.label">
    <component :is="screen.component" />
  </main>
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
