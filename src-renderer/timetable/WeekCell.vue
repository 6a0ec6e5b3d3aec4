<script setup lang="ts">
import type { LaidLesson } from '@shared/views/layout';
import { computed, useTemplateRef, watch, type CSSProperties } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { FIT_MARKS } from './fit/marks';
import { useHand } from './hand';
import LessonCard from './LessonCard.vue';

const {
  day,
  period,
  closedLabel,
  lessons = [],
} = defineProps<{
  day: number;
  period: number;
  /** Set for a break or an unavailable time. */
  closedLabel?: string;
  /** Those that start here. */
  lessons?: LaidLesson[];
}>();

const project = useProject();
const hand = useHand();
const cell = useTemplateRef('cell');

const verdict = computed(() => hand.fits[project.index.slot(day, period)]?.verdict);
const mark = computed(() => (hand.lifted && verdict.value ? FIT_MARKS[verdict.value] : null));
const isTarget = computed(() => {
  if (!hand.lesson || !Array.isArray(hand.target)) return false;
  const [targetDay, start] = hand.target;
  return targetDay === day && start <= period && period < start + hand.lesson.length;
});

function box({ lane, lanes, span }: LaidLesson): CSSProperties {
  return {
    left: `calc(${(100 * lane) / lanes}% + 2px)`,
    width: `calc(${100 / lanes}% - ${lane === lanes - 1 ? 4 : 2}px)`,
    // Each further row brings its border with it.
    height: `calc(${100 * span}% + ${span - 5}px)`,
  };
}

watch(isTarget, (now) => {
  if (now && hand.grip === 'keyboard') cell.value?.scrollIntoView({ block: 'nearest' });
});
</script>

<template>
  <div
    ref="cell"
    role="cell"
    class="cell"
    :class="{ closed: closedLabel !== undefined }"
    :data-slot="`${day}:${period}`"
    :data-fit="verdict"
  >
    <span v-if="closedLabel" class="truncate muted small">{{ closedLabel }}</span>
    <LessonCard
      v-for="laid in lessons"
      :key="laid.lesson.id"
      class="laid"
      :lesson="laid.lesson"
      :style="box(laid)"
    />
    <div v-if="mark" class="fit" :class="[mark.tone, { target: isTarget }]" aria-hidden="true">
      <span class="badge">
        <AppIcon :name="mark.icon" :size="12" />{{ verdict === 'clash' ? '' : mark.word }}
      </span>
    </div>
  </div>
</template>

<style scoped>
.cell {
  position: relative;
  display: flex;
  align-items: center;
  justify-content: center;
  min-height: 22px;
  border: solid var(--border);
  border-width: 1px 0 0 1px;
}

.closed {
  background: repeating-linear-gradient(
    135deg,
    var(--surface-sunken) 0 5px,
    var(--surface) 5px 7px
  );
}

.laid {
  position: absolute;
  z-index: 1;
  top: 2px;
}

.fit {
  position: absolute;
  z-index: 2;
  inset: 0;
  display: flex;
  align-items: flex-end;
  justify-content: flex-end;
  padding: 2px;
  background: color-mix(in srgb, var(--tone) 16%, transparent);
  pointer-events: none;
}

/* Slots that clash fade, so that the few that do not stand out. */
.fit.bad {
  background: color-mix(in srgb, var(--surface) 55%, transparent);
}

.fit .badge {
  min-height: 17px;
  padding: 0 4px;
  font-size: 11px;
}

.target {
  border-radius: 4px;
  outline: 2.5px solid var(--text);
  outline-offset: -2px;
}
</style>
