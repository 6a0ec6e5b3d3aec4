<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed, type CSSProperties } from 'vue';
import { useProject } from '../stores/project';
import { explain } from './explain';
import { useHand } from './hand';
import VerdictBadge from './VerdictBadge.vue';

/** In pixels: the ghost's distance from the pointer, and the room that it needs beyond that. */
const [OFFSET, WIDTH, HEIGHT] = [20, 320, 190];

const project = useProject();
const hand = useHand();

const tied = computed(() => (hand.carried?.length ?? 1) - 1);
const lines = computed(() =>
  hand.landing && hand.lesson
    ? explain(hand.landing, hand.lesson, project.index, project.placements)
    : [],
);
const place = computed((): CSSProperties => {
  const beside = (at: number, needs: number, limit: number): string =>
    at + OFFSET + needs > limit ? `calc(${at - OFFSET}px - 100%)` : `${at + OFFSET}px`;
  const { x, y } = hand.pointer;
  return {
    maxWidth: `${WIDTH}px`,
    translate: `${beside(x, WIDTH, innerWidth)} ${beside(y, HEIGHT, innerHeight)}`,
  };
});
</script>

<template>
  <div
    v-if="hand.lesson && hand.grip === 'pointer'"
    class="ghost"
    aria-hidden="true"
    :style="place"
  >
    <div class="row">
      <strong class="truncate">{{ hand.lesson.course.subject }}</strong>
      <span v-if="tied > 0" class="truncate muted small">+ {{ counted(tied, 'tied lesson') }}</span>
      <VerdictBadge v-if="hand.landing" :drop="hand.landing" />
    </div>
    <p v-for="line in lines" :key="line" class="small">{{ line }}</p>
  </div>
</template>

<style scoped>
.ghost {
  position: fixed;
  z-index: 10;
  top: 0;
  left: 0;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  padding: 6px 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}

strong {
  font-weight: 600;
}
</style>
