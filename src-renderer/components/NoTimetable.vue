<script setup lang="ts">
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import AppIcon from './AppIcon.vue';

const navigation = useNavigation();
const project = useProject();

function enterCourses(): void {
  navigation.table = 'Courses';
  navigation.screen = 'school';
}
</script>

<template>
  <div class="stack empty">
    <AppIcon name="grid" :size="36" class="muted" />
    <template v-if="project.school.courses.length === 0">
      <h2>There is nothing to timetable yet</h2>
      <p class="muted">Type or paste the school’s courses first.</p>
      <button class="primary" @click="enterCourses">Enter the courses</button>
    </template>
    <template v-else>
      <h2>There is no timetable yet</h2>
      <p class="muted">Generate one from the school and its rules.</p>
      <button class="primary" @click="navigation.screen = 'generate'">Go to Generate</button>
    </template>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  place-self: center;
}
</style>
