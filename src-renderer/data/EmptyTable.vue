<script setup lang="ts">
import type { GridName } from '@shared/tables/grids';
import AppIcon from '../components/AppIcon.vue';
import { useSheet } from './sheet-context';

const ADVICE: Partial<Record<GridName, [string, string]>> = {
  Courses: [
    'Start with the courses',
    'Type a subject, its groups, its teachers and its periods a week, with Tab between them and Enter at the end. Or copy the rows from your spreadsheet and paste them here. Then go to Generate.',
  ],
  Teachers: [
    'No teachers yet',
    'Each teacher that you name in a course appears here. You can also type or paste them now, with the times when they are away.',
  ],
  Groups: [
    'No groups yet',
    'Each group that you name in a course appears here. You can also type or paste them now, with their sizes and the years that they are part of.',
  ],
  Rooms: [
    'No rooms yet',
    'A school that lists no rooms is timetabled without them. Type or paste your rooms to give each lesson one.',
  ],
  Enrolments: [
    'No enrolments',
    'You need these only where students choose their own courses. Type a student and the courses, or paste a list with a row for each choice.',
  ],
};

const sheet = useSheet();
const [title, advice] = ADVICE[sheet.grid] ?? [];
</script>

<template>
  <div class="stack empty">
    <AppIcon name="table" :size="32" class="muted" />
    <h2>{{ sheet.total > 0 ? 'No row matches the filter' : title }}</h2>
    <p class="muted">
      {{ sheet.total > 0 ? 'Try fewer words, or empty the filter to see every row.' : advice }}
    </p>
  </div>
</template>

<style scoped>
.empty {
  position: absolute;
  inset: 35% 16px auto;
  align-items: center;
  max-width: 440px;
  margin: auto;
  text-align: center;
  pointer-events: none;
}
</style>
