<script setup lang="ts">
import type { LessonEntry } from '@shared/model/school-index';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { lockState, setLocked } from './edits';

/** Locks all the lessons of a day or of someone's week, or unlocks them if all are locked. */
const { lessons, what, worded } = defineProps<{
  lessons: LessonEntry[];
  what: string;
  worded?: boolean;
}>();
const project = useProject();
const state = computed(() => lockState(lessons));
const verb = computed(() => (state.value === 'all' ? 'Unlock' : 'Lock'));
</script>

<template>
  <button
    :class="{ bare: !worded, locked: state === 'all' }"
    :aria-label="worded ? `${verb} week of ${what}` : `${verb} ${what}`"
    :title="`${verb} every lesson of ${what}`"
    :disabled="state === 'empty' || project.generating"
    @click="setLocked(lessons, state !== 'all')"
  >
    <AppIcon :name="state === 'all' ? 'lock' : 'unlock'" :size="14" />
    <template v-if="worded">{{ verb }} week</template>
  </button>
</template>

<style scoped>
button.bare {
  flex: none;
  width: 24px;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--border-strong);
  outline-offset: -2px;
}

button.bare:is(:hover, :focus-visible) {
  color: var(--text);
}

button.locked {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
