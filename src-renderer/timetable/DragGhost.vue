<script setup lang="ts">
import { useHand } from './hand';

const hand = useHand();
</script>

<template>
  <div
    v-if="hand.lesson && hand.grip === 'pointer'"
    class="ghost truncate"
    aria-hidden="true"
    :style="{ translate: `${hand.pointer.x + 10}px ${hand.pointer.y + 10}px` }"
  >
    {{ hand.lesson.course.subject }}
  </div>
</template>

<style scoped>
.ghost {
  position: fixed;
  z-index: 10;
  top: 0;
  left: 0;
  max-width: 200px;
  padding: 4px 10px;
  border-radius: var(--radius);
  background: var(--text);
  color: var(--surface);
  box-shadow: var(--shadow);
  font-weight: 600;
  pointer-events: none;
}
</style>
