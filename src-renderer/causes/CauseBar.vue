<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import { useNavigation } from '../stores/navigation';
import { useCauses } from './store';

const causes = useCauses();
const navigation = useNavigation();
</script>

<template>
  <!-- At the foot, so that it never moves what is being typed in or dragged. -->
  <aside
    v-if="causes.checked.length > 0 && navigation.screen !== 'causes'"
    class="row bar"
    aria-label="Why no valid timetable exists"
  >
    <AppIcon name="alert" />
    <p class="grow truncate" role="status" :title="causes.checked[0].message">
      <strong>No valid timetable exists.</strong> {{ causes.checked[0].message }}
    </p>
    <button @click="navigation.screen = 'causes'">
      {{ causes.checked.length > 1 ? `See all ${causes.checked.length} causes` : 'See the cause' }}
    </button>
  </aside>
</template>

<style scoped>
.bar {
  flex: none;
  padding: 4px 12px;
  border-top: 1px solid var(--border);
  background: var(--bad-soft);
  color: var(--bad);
}

p {
  color: var(--text);
}

button {
  flex: none;
}
</style>
