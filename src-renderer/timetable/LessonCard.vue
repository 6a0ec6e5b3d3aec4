<script setup lang="ts">
import type { ViewKind } from '@shared/api';
import { courseName } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import { cardText } from '@shared/views/card';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { briefLines, detailLines } from './card-lines';
import { useHand } from './hand';
import { usePreview } from './preview';
import { whereabouts } from './whereabouts';

const {
  lesson,
  by,
  ownerName = '',
  letters = 0,
  stacked = false,
} = defineProps<{
  lesson: LessonEntry;
  by: ViewKind;
  /** Whose week it is in. The card leaves that name out. */
  ownerName?: string;
  /** For the small cards of the whole-school view: how many letters fit on a line. */
  letters?: number;
  /** Whether it shares its periods with others above or below, so that its height is not its length. */
  stacked?: boolean;
}>();
const project = useProject();
const board = useBoard();
const hand = useHand();
const preview = usePreview();

// The template reads only these, so that a change to one lesson draws one card again, not hundreds.
const placement = computed(() => project.placements[lesson.id]);
const fault = computed(() => board.faults.get(lesson.id));
const step = computed(
  () => (preview.moves?.findIndex(({ lessonId }) => lessonId === lesson.id) ?? -1) + 1,
);
const tellsLength = computed(() => lesson.length > 1 && (stacked || !placement.value));
const selected = computed(() => board.selectedId === lesson.id);
const spotlit = computed(() => board.spotlight.has(lesson.id));
const held = computed(() => hand.carried?.includes(lesson) ?? false);
const displaced = computed(() => hand.displaced?.includes(lesson) ?? false);
const hasSigns = computed(
  () => Boolean(step.value || fault.value || placement.value?.locked) || tellsLength.value,
);
const lines = computed(() => {
  const text = cardText(project.index, lesson, placement.value, by, ownerName);
  return letters ? briefLines(text, by, letters) : [text.subject, ...detailLines(text, by)];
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
</script>

<template>
  <div
    class="lesson"
    role="button"
    :tabindex="letters && !selected ? -1 : 0"
    :class="[
      letters ? 'brief' : 'full',
      { crowded: hasSigns && letters < 9 },
      { selected, spotlit, held, displaced, leaving: step > 0, locked: placement?.locked },
    ]"
    :style="board.paintOf(lesson)"
    :data-lesson="lesson.id"
    :data-clash="fault ? '' : undefined"
    :aria-label="description"
    :title="description"
  >
    <div class="face">
      <strong dir="auto">{{ lines[0] }}</strong>
      <div class="details">
        <span v-for="(line, at) in lines.slice(1)" :key="at" dir="auto">{{ line }}</span>
      </div>
      <div v-if="hasSigns" class="signs">
        <span v-if="step" class="step-number">{{ step }}</span>
        <span v-if="tellsLength">×{{ lesson.length }}</span>
        <AppIcon v-if="placement?.locked" name="lock" :size="letters ? 9 : 12" />
        <AppIcon v-if="fault" name="alert" :size="letters ? 11 : 14" class="alarm" />
      </div>
    </div>
  </div>
</template>

<style scoped src="./lesson-card.css"></style>
