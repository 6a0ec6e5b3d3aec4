<script setup lang="ts">
import { courseName } from '@shared/model/names';
import { slotName } from '@shared/model/week';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { FIT_MARKS } from './fit/marks';
import { useHand } from './hand';
import { whereabouts } from './whereabouts';

const project = useProject();
const board = useBoard();
const hand = useHand();

const placement = computed(() => board.selected && project.placements[board.selected.id]);
const landing = computed(() => {
  if (!Array.isArray(hand.target)) return null;
  const fit = hand.fits[project.index.slot(...hand.target)];
  if (!fit) return null;
  const { verdict, reason } = fit;
  const slot = slotName(project.school.week, ...hand.target);
  return { ...FIT_MARKS[verdict], text: reason.includes(slot) ? reason : `${slot}: ${reason}` };
});
</script>

<template>
  <div class="row bar" role="group" aria-label="Selected lesson">
    <div class="row grow" aria-live="polite">
      <p v-if="project.generating" class="muted">Lessons can be moved when generating has ended.</p>
      <template v-else-if="landing">
        <span class="badge" :class="landing.tone">
          <AppIcon :name="landing.icon" :size="12" />{{ landing.word }}
        </span>
        <p class="grow reason">{{ landing.text }}</p>
        <p class="muted small"><kbd>Esc</kbd> cancels</p>
      </template>
      <p v-else-if="hand.lifted" class="muted">
        Drop it on a slot, or on Unplaced to take it off the timetable.
      </p>
      <div v-else-if="board.selected" class="grow">
        <p class="truncate subject">{{ courseName(board.selected.course, project.index) }}</p>
        <p class="truncate muted small">
          {{ whereabouts(project.index, board.selected, placement) }}
          <template v-if="placement?.locked">· Unlock it to move it</template>
        </p>
      </div>
      <p v-else class="muted">
        Drag a lesson to move it. Or go to it with <kbd>Tab</kbd>, then press <kbd>Enter</kbd>, the
        arrow keys and <kbd>Enter</kbd>.
      </p>
    </div>
    <template v-if="board.selected && placement && !hand.lifted && !project.generating">
      <button title="Key: L" @click="board.setLocked([board.selected], !placement.locked)">
        <AppIcon :name="placement.locked ? 'unlock' : 'lock'" :size="14" />
        {{ placement.locked ? 'Unlock' : 'Lock' }}
      </button>
      <button
        title="Key: Delete"
        :disabled="placement.locked"
        @click="board.unplace(board.selected)"
      >
        Unplace
      </button>
    </template>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  height: 38px;
  padding-inline: 2px;
}

.subject {
  font-weight: 600;
}

.reason {
  overflow: hidden;
  max-height: 38px;
}
</style>
