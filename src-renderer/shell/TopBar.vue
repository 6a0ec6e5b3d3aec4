<script setup lang="ts">
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useRepair } from '../repair/store';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import HistoryButtons from './HistoryButtons.vue';
import ProjectMenu from './ProjectMenu.vue';
import ProjectPlace from './ProjectPlace.vue';
import { TABS } from './screens';
import StatusBadge from './StatusBadge.vue';

const project = useProject();
const navigation = useNavigation();
const repair = useRepair();
const needsRepair = computed(
  () => project.hasTimetable && !project.generating && project.evaluation.brokenMusts.length > 0,
);
</script>

<template>
  <header class="top-bar">
    <div class="row">
      <img src="../icon.svg" alt="" width="28" height="28" />
      <div class="grow">
        <h1 class="truncate">{{ project.name }}</h1>
        <ProjectPlace />
      </div>
    </div>
    <nav aria-label="Screens">
      <button
        v-for="{ id, label, icon } in TABS"
        :key="id"
        :aria-current="navigation.screen === id ? 'page' : undefined"
        @click="navigation.screen = id"
      >
        <AppIcon :name="icon" />{{ label }}
      </button>
    </nav>
    <div class="row actions">
      <StatusBadge />
      <button
        v-if="needsRepair"
        title="Make it valid again, moving the fewest lessons"
        @click="repair.open"
      >
        Repair…
      </button>
      <HistoryButtons />
      <ProjectMenu />
    </div>
  </header>
</template>

<style scoped>
.top-bar {
  display: grid;
  flex: none;
  grid-template-columns: minmax(120px, 1fr) auto 1fr;
  gap: 20px;
  height: 50px;
  padding: 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

h1 {
  font-size: 14px;
  line-height: 1.25;
}

nav {
  display: flex;
}

nav button {
  padding: 0 16px;
  border: 0;
  border-radius: 0;
  color: var(--text-muted);
  font-weight: 600;
  outline-offset: -3px;
}

nav button[aria-current] {
  box-shadow: inset 0 -3px var(--accent);
  color: var(--accent);
}

.actions {
  justify-content: flex-end;
}
</style>
