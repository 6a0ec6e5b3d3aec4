<script setup lang="ts">
import { courseName } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import { cardText } from '@shared/views/card';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { keyOnCard, pressCard } from './gestures';
import { useHand } from './hand';
import { whereabouts } from './whereabouts';

const { lesson } = defineProps<{ lesson: LessonEntry }>();
const project = useProject();
const navigation = useNavigation();
const board = useBoard();
const hand = useHand();

const placement = computed(() => project.placements[lesson.id]);
const fault = computed(() => board.faults.get(lesson.id));
const details = computed(() => {
  // The tray serves the whole school, so its cards leave no name out.
  const owner = placement.value ? (board.owner?.name ?? '') : '';
  const text = cardText(project.index, lesson, placement.value, navigation.by, owner);
  const lists =
    navigation.by === 'group'
      ? [text.teachers, text.rooms, text.groups]
      : [text.groups, text.teachers, text.rooms];
  return lists.filter((names) => names.length > 0).map((names) => names.join(', '));
});
const description = computed(() =>
  [
    courseName(lesson.course, project.index),
    whereabouts(project.index, lesson, placement.value),
    fault.value,
  ]
    .filter(Boolean)
    .join('. '),
);
const colours = computed(() => {
  const { fill, darkFill, edge } = board.colourOf(lesson.course.subject);
  return { '--fill': `light-dark(${fill}, ${darkFill})`, '--edge': edge };
});

function leave(): void {
  if (hand.grip === 'keyboard') hand.letGo();
}
</script>

<template>
  <div
    class="lesson"
    role="button"
    tabindex="0"
    :class="{
      selected: board.selectedId === lesson.id,
      spotlit: board.spotlight.has(lesson.id),
      held: hand.lifted && hand.lesson === lesson,
      locked: placement?.locked,
    }"
    :style="colours"
    :data-lesson="lesson.id"
    :data-clash="fault ? '' : undefined"
    :aria-label="description"
    :title="hand.lifted ? undefined : description"
    @pointerdown="pressCard($event, lesson)"
    @keydown="keyOnCard($event, lesson)"
    @focus="board.selectedId = lesson.id"
    @blur="leave"
  >
    <div class="face">
      <div class="title">
        <strong class="grow truncate" dir="auto">{{ lesson.course.subject }}</strong>
        <span v-if="!placement && lesson.length > 1">×{{ lesson.length }}</span>
        <AppIcon v-if="placement?.locked" name="lock" :size="12" />
        <AppIcon v-if="fault" name="alert" :size="14" class="alarm" />
      </div>
      <div class="details">
        <span v-for="(line, at) in details" :key="at" class="truncate" dir="auto">{{ line }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.lesson {
  container-type: size;
  overflow: hidden;
  border-inline-start: 3px solid var(--edge);
  border-radius: 4px;
  background: var(--fill);
  cursor: grab;
  touch-action: none;
  user-select: none;
}

.face {
  padding: 3px 5px;
  font-size: 11.5px;
  line-height: 15px;
}

.title {
  display: flex;
  align-items: center;
  gap: 2px;
}

strong {
  font-size: 12.5px;
  font-weight: 600;
}

.details {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  /* Whole lines only. */
  max-height: round(down, 100cqh - 20px, 15px);
}

.details span {
  flex: none;
}

@container (height < 50px) and (width > 90px) {
  .details {
    flex-direction: row;
    justify-content: space-between;
    gap: 6px;
  }

  .details span {
    flex: 0 1 auto;
  }
}

@container (width < 64px) {
  .face {
    padding-inline: 2px 1px;
    font-size: 10.5px;
  }

  strong {
    font-size: 11px;
  }
}

.locked {
  cursor: default;
}

[data-clash] {
  border-color: var(--bad);
  background: var(--bad-soft);
  box-shadow: inset 0 0 0 2px var(--bad);
}

.alarm {
  color: var(--bad);
  stroke-width: 1.8;
}

.selected {
  outline: 2px solid var(--focus);
  outline-offset: 0;
}

.spotlit {
  outline: 2px dashed var(--text);
  outline-offset: 0;
}

.held {
  opacity: 0.55;
}
</style>
