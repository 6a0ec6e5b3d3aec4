<script setup lang="ts">
import { computed } from 'vue';
import CappedList from '../components/CappedList.vue';
import CauseCard from './CauseCard.vue';
import { useCauses } from './store';
import WaysOut from './WaysOut.vue';

const causes = useCauses();

const title = computed(() => {
  if (causes.explanation?.verdict === 'possible') return 'A valid timetable exists';
  if (causes.all.length === 0) return 'Find the cause';
  return causes.all[0].proved
    ? 'Why no valid timetable exists'
    : 'Why no valid timetable has been found';
});
</script>

<template>
  <div class="causes" tabindex="0" role="region" aria-label="Causes">
    <div class="stack column">
      <h2>{{ title }}</h2>
      <WaysOut />
      <CappedList v-slot="{ item }" class="stack" :items="causes.all" :step="20">
        <CauseCard :cause="item" />
      </CappedList>
    </div>
  </div>
</template>

<style scoped>
.causes {
  overflow-y: auto;
  padding: 16px;
  outline-offset: -2px;
}

.column {
  gap: 12px;
  max-width: 920px;
  margin: 0 auto;
}
</style>
