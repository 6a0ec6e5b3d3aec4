<script setup lang="ts">
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import CappedList from '../components/CappedList.vue';
import { formatNumber } from '../components/format';
import { useProject } from '../stores/project';
import { useBoard } from './board';

const project = useProject();
const board = useBoard();

const musts = computed(() => project.evaluation.brokenMusts);
const wishes = computed(() => project.evaluation.missedWishes.toSorted((a, b) => b.cost - a.cost));
</script>

<template>
  <div class="problems">
    <section aria-label="Broken musts">
      <h3 class="row">
        <span class="grow">Broken musts</span>
        <span class="badge" :class="musts.length > 0 ? 'bad' : 'good'">{{
          formatNumber(musts.length)
        }}</span>
      </h3>
      <p v-if="musts.length === 0" class="muted">None. Nothing clashes.</p>
      <CappedList v-else v-slot="{ item }" :items="musts" :step="30">
        <button class="item" @click="board.reveal(item.lessonIds)">
          <AppIcon name="alert" :size="14" class="alarm" />
          <span class="grow">{{ item.message }}</span>
        </button>
      </CappedList>
    </section>
    <section aria-label="Missed wishes">
      <h3 class="row">
        <span class="grow">Missed wishes</span>
        <span class="badge">{{ formatNumber(wishes.length) }}</span>
      </h3>
      <p v-if="wishes.length === 0" class="muted">None.</p>
      <CappedList v-else v-slot="{ item }" :items="wishes" :step="30">
        <button class="item" @click="board.reveal(item.lessonIds)">
          <span class="grow">{{ item.message }}</span>
          <span class="muted" title="What it adds to the cost">+{{ formatNumber(item.cost) }}</span>
        </button>
      </CappedList>
    </section>
  </div>
</template>

<style scoped>
.problems {
  flex: 1;
  overflow-y: auto;
  padding: 4px 6px;
}

h3 {
  padding: 10px 8px 4px;
}

p {
  padding: 0 8px 4px;
  font-size: var(--text-small);
}

button.item {
  align-items: flex-start;
  padding-block: 5px;
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}

.alarm {
  margin-top: 1px;
  color: var(--bad);
}
</style>
