<script setup lang="ts">
import type { Drop } from '@shared/editing/drops';
import { computed, useTemplateRef, watch, type CSSProperties } from 'vue';
import GhostCard from '../GhostCard.vue';
import type { Ghost } from '../ghosts';
import { useHand } from '../hand';
import LessonCard from '../LessonCard.vue';
import { markOf } from '../marks';
import type { Pane } from '../pane';
import VerdictBadge from '../VerdictBadge.vue';
import type { StackedLesson } from './stacks';

const {
  pane,
  day,
  period,
  closedLabel,
  drop,
  targetSpan,
  lessons = [],
  ghosts = [],
} = defineProps<{
  pane: Pane;
  day: number;
  period: number;
  /** Set for a break or an unavailable time. */
  closedLabel?: string;
  /** What dropping the held lesson here would do. */
  drop?: Drop;
  /** The periods that the held lesson would cover, if it is over this cell. */
  targetSpan: number;
  /** Those that start here. */
  lessons?: StackedLesson[];
  ghosts?: Ghost[];
}>();

const hand = useHand();
const target = useTemplateRef('target');
const hinted = computed(() => (hand.lifted ? drop : undefined));

/** What lies over a cell is placed on the week's own grid, so that it can span rows of any height. */
function area(span: number): CSSProperties {
  return { gridArea: `${period + 2} / ${day + 2} / span ${span} / span 1` };
}

function box({ lane, lanes, level, levels, span }: StackedLesson): CSSProperties {
  return {
    ...area(span),
    left: `calc(3px + (100% - 3px) * ${lane / lanes})`,
    width: `calc((100% - 3px) / ${lanes} - 2px)`,
    top: `calc(3px + (100% - 3px) * ${level / levels})`,
    height: `calc((100% - 3px) / ${levels} - 2px)`,
  };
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
    :data-fit="drop?.verdict"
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
    <div v-if="ghosts.length > 0" class="over ghosts" :style="area(1)">
      <GhostCard v-for="ghost in ghosts" :key="ghost.step" :ghost="ghost" />
    </div>
    <div
      v-if="hinted"
      class="over fit"
      :class="markOf(hinted).tone"
      :style="area(1)"
      aria-hidden="true"
    >
      <VerdictBadge :drop="hinted" :wordless="hinted.verdict === 'clash'" />
    </div>
    <div v-if="targetSpan > 0" ref="target" class="over target" :style="area(targetSpan)" />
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

.fit {
  align-items: flex-end;
  padding: 3px;
  box-shadow: inset 0 0 0 2px var(--tone);
  background: color-mix(in srgb, var(--tone) 12%, transparent);
}

/* Slots that clash fade, so that the few that do not stand out. */
.fit.bad {
  padding-block: 1px;
  box-shadow: none;
  background: color-mix(in srgb, var(--surface) 55%, transparent);
}

.fit .badge {
  min-height: 17px;
  padding: 0 4px;
  font-size: 11px;
}

.target {
  z-index: 3;
  border: 3px solid var(--text);
  border-radius: 4px;
}
</style>
