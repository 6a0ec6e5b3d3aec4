<script setup lang="ts">
import type { LessonEntry } from '@shared/model/school-index';
import { computed } from 'vue';
import CappedList from '../../components/CappedList.vue';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';
import { useBoard } from '../board';
import { useHand } from '../hand';
import LessonCard from '../LessonCard.vue';

const project = useProject();
const board = useBoard();
const hand = useHand();

const unplaced = computed(() =>
  project.evaluation.brokenMusts
    .filter(({ kind }) => kind === 'unplaced')
    .flatMap(({ lessonIds }) => project.index.lessons.get(lessonIds[0]) ?? []),
);
/** Those of the week on show come first. The order holds still while a lesson is held. */
const ordered = computed((before?: LessonEntry[]) =>
  hand.lesson && before ? before : [...new Set([...board.main.week.unplaced, ...unplaced.value])],
);
</script>

<template>
  <section
    class="tray"
    :class="{ target: hand.target === 'tray' }"
    aria-label="Unplaced lessons"
    data-tray
    data-cards
  >
    <h3 class="row">
      <span class="grow">Unplaced</span>
      <span class="badge" :class="{ bad: ordered.length > 0 }">{{
        formatNumber(ordered.length)
      }}</span>
    </h3>
    <p v-if="ordered.length === 0" class="muted small">Drop a lesson here to set it aside.</p>
    <CappedList v-else v-slot="{ item }" class="cards" :items="ordered" :step="30">
      <LessonCard :key="item.id" class="waiting" :lesson="item" by="block" />
    </CappedList>
  </section>
</template>

<style scoped>
.tray {
  min-height: 84px;
  padding: 10px 12px;
  border-top: 1px solid var(--border);
}

h3,
p {
  padding: 0 2px 4px;
}

.target {
  outline: 2.5px solid var(--text);
  outline-offset: -3px;
}

.cards {
  display: grid;
  gap: 4px;
  overflow-y: auto;
  max-height: 184px;
  padding: 2px;
}

.waiting {
  height: 38px;
}
</style>
