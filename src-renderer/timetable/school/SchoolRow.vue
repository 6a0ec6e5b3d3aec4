<script setup lang="ts">
import { range } from '@shared/rules/rule-kind';
import type { LaidLesson } from '@shared/views/layout';
import { computed, useTemplateRef } from 'vue';
import { useProject } from '../../stores/project';
import { useBoard } from '../board';
import { showHints } from '../cell-hints';
import { closedSlots } from '../closed-slots';
import FaultCount from '../FaultCount.vue';
import GhostCard from '../GhostCard.vue';
import { ghostsFor } from '../ghosts';
import { useHand } from '../hand';
import LessonCard from '../LessonCard.vue';
import LockButton from '../LockButton.vue';
import { roomOf } from '../pane';
import type { Row } from './geometry';

interface Card {
  lesson: LaidLesson['lesson'];
  letters: number;
  /** Whether it has room for only one line. */
  thin: boolean;
  box: string;
}

/** In pixels. */
const [LETTER_WIDTH, TWO_LINES] = [6.3, 28];

const { row, top, days, lefts } = defineProps<{
  row: Row;
  top: number;
  /** The days in sight. */
  days: number[];
  /** The edges of the slots. */
  lefts: number[];
}>();
const project = useProject();
const board = useBoard();
const hand = useHand();

const roomId = computed(() => roomOf(row.owner));
showHints(useTemplateRef('track'), roomId);

/** A drop means the same time in any row, so only the lesson's own rows are marked; or any room's. */
const isMarked = computed(
  () =>
    hand.carried !== null &&
    (roomId.value !== undefined || hand.carried.some((one) => row.owner.lessons.includes(one))),
);

function across(day: number, period: number, span: number): string {
  const slot = project.index.slot(day, period);
  const end = slot + Math.min(span, project.index.periods - period);
  return `left: ${lefts[slot]}px; width: ${lefts[end] - lefts[slot]}px`;
}

function card({ lesson, day, period, span, lane, lanes }: LaidLesson): Card {
  const slot = project.index.slot(day, period);
  const width = lefts[slot + span] - lefts[slot] - 2;
  const depth = (row.height - 2) / lanes;
  return {
    lesson,
    letters: Math.max(1, Math.floor(width / LETTER_WIDTH)),
    thin: depth < TWO_LINES,
    box: `top: ${1 + lane * depth}px; width: ${width}px; height: ${depth - 1}px`,
  };
}

const cells = computed(() => {
  const { index } = project;
  const closed = closedSlots(index, row.owner.key);
  const starting = Map.groupBy(row.placed, ({ day, period }) => index.slot(day, period));
  return days.flatMap((day) =>
    range(0, index.periods).map((period) => {
      const slot = index.slot(day, period);
      return {
        slot,
        hook: `${day}:${period}`,
        box: across(day, period, 1),
        classes: { first: period === 0, 'closed-slot': closed.has(slot) || index.breaks.has(slot) },
        cards: starting.get(slot)?.map(card) ?? [],
      };
    }),
  );
});
const target = computed(() => {
  const { spot, lesson } = hand;
  if (!isMarked.value || !spot || !lesson || spot.roomId !== roomId.value) return null;
  return across(spot.day, spot.period, lesson.length);
});
const ghosts = computed(() => ghostsFor(row.owner).filter(({ own }) => own));
</script>

<template>
  <div
    role="row"
    class="school-row"
    :style="{ top: `${top}px`, height: `${row.height}px` }"
    :data-room="roomId"
    data-owner
  >
    <div role="rowheader" class="name" :class="{ marked: isMarked && roomId === undefined }">
      <span class="grow truncate" :title="row.owner.name">{{ row.owner.name }}</span>
      <FaultCount :owner="row.owner" />
      <LockButton
        :lessons="row.owner.lessons"
        :what="row.owner.name"
        tabindex="-1"
        data-lock-owner
      />
    </div>
    <div ref="track" class="track narrow" :class="{ hinted: isMarked }">
      <div
        v-for="{ slot, hook, box, classes, cards } in cells"
        :key="slot"
        role="cell"
        class="cell"
        :class="classes"
        :style="box"
        :data-slot="hook"
      >
        <LessonCard
          v-for="laid in cards"
          :key="laid.lesson.id"
          class="laid"
          :class="{ thin: laid.thin }"
          :style="laid.box"
          :lesson="laid.lesson"
          :by="board.main.by"
          :owner-name="row.owner.name"
          :letters="laid.letters"
        />
      </div>
      <div
        v-for="ghost in ghosts"
        :key="ghost.step"
        class="over"
        :style="across(ghost.move.day, ghost.move.period, ghost.lesson.length)"
      >
        <GhostCard class="grow" :ghost="ghost" wordless />
      </div>
      <div v-if="target" class="over target" :style="target" />
    </div>
  </div>
</template>

<style scoped>
.school-row {
  position: absolute;
  display: flex;
  width: 100%;
  contain: size layout;
  /* A layer of its own, so that a change in one row does not paint all the others again. */
  will-change: transform;
  border-bottom: 1px solid var(--border);
}

.name {
  position: sticky;
  z-index: 5;
  left: 0;
  display: flex;
  align-items: center;
  width: var(--names);
  padding-inline-start: 8px;
  background: var(--surface);
  font-size: var(--text-small);
  font-weight: 600;
}

/* The name has the whole width until its lock is wanted. */
.name:not(:hover) button:not(.locked) {
  display: none;
}

.marked {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.track {
  position: relative;
}

.cell,
.over {
  position: absolute;
  top: 0;
  bottom: -1px;
}

.cell {
  border-inline-start: 1px solid var(--surface-sunken);
}

.first {
  border-color: var(--border-strong);
}

.laid {
  position: absolute;
  z-index: 1;
  left: 0;
}

.over {
  z-index: 2;
  display: flex;
  pointer-events: none;
}

.target {
  z-index: 3;
  border: 3px solid var(--text);
  border-radius: 4px;
}
</style>
