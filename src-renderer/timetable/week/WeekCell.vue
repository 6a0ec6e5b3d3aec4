<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import GhostCard from '../GhostCard.vue';
import type { Ghost } from '../ghosts';
import { useHand } from '../hand';
import LessonCard from '../LessonCard.vue';
import type { Pane } from '../pane';
import type { StackedLesson } from './stacks';

const {
  pane,
  day,
  period,
  closedLabel,
  targetSpan,
  lessons = [],
  ghosts = [],
} = defineProps<{
  pane: Pane;
  day: number;
  period: number;
  /** Set for a break or an unavailable time. */
  closedLabel?: string;
  /** The periods that the held lesson would cover, if it is over this cell. */
  targetSpan: number;
  /** Those that start here. */
  lessons?: StackedLesson[];
  ghosts?: Ghost[];
}>();

const hand = useHand();
const target = useTemplateRef('target');

/** What lies over a cell is placed on the week's own grid, so that it can span rows of any height. */
function area(span: number): string {
  return `${period + 2} / ${day + 2} / span ${span} / span 1`;
}

/** A string, so that a card that stays where it is is not rendered again. */
function box({ lane, lanes, level, levels, span }: StackedLesson): string {
  const from = (share: number): string => `calc(3px + (100% - 3px) * ${share})`;
  const part = (parts: number): string => `calc((100% - 3px) / ${parts} - 2px)`;
  return (
    `grid-area: ${area(span)}; left: ${from(lane / lanes)}; width: ${part(lanes)}; ` +
    `top: ${from(level / levels)}; height: ${part(levels)}`
  );
}

watch(target, (outline) => {
  if (hand.grip === 'keyboard') outline?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
});
</script>

<template>
  <div
    role="cell"
    class="cell"
    :class="{ 'closed-slot': closedLabel !== undefined }"
    :data-slot="`${day}:${period}`"
    :style="{ '--area': area(1) }"
  >
    <span v-if="closedLabel" class="truncate muted small">{{ closedLabel }}</span>
    <LessonCard
      v-for="laid in lessons"
      :key="laid.lesson.id"
      class="laid"
      :lesson="laid.lesson"
      :stacked="laid.levels > 1"
      :by="pane.by"
      :owner-name="pane.owner?.name"
      :style="box(laid)"
    />
    <div v-if="ghosts.length > 0" class="over ghosts" :style="{ gridArea: area(1) }">
      <GhostCard v-for="ghost in ghosts" :key="ghost.step" :ghost="ghost" />
    </div>
    <div
      v-if="targetSpan > 0"
      ref="target"
      class="over target"
      :style="{ gridArea: area(targetSpan) }"
    />
  </div>
</template>

<style scoped>
.cell {
  display: flex;
  align-items: center;
  justify-content: center;
  min-width: 0;
  min-height: 20px;
  border: solid var(--border);
  border-width: 1px 0 0 1px;
}

.laid {
  position: absolute;
  z-index: 1;
}

.over {
  position: absolute;
  z-index: 2;
  inset: 0;
  display: flex;
  justify-content: flex-end;
  pointer-events: none;
}

.ghosts {
  flex-direction: column;
  gap: 2px;
  padding: 3px 3px 3px 12px;
}

.target {
  z-index: 3;
  border: 3px solid var(--text);
  border-radius: 4px;
}
</style>
