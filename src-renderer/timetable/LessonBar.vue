<script setup lang="ts">
import { courseName } from '@shared/model/names';
import { slotName } from '@shared/model/week';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { setLocked, unplace } from './edits';
import { explain } from './explain';
import { useHand } from './hand';
import { isHeldOverClash, makeRoomForSelected, selectedClash } from './room-making';
import VerdictBadge from './VerdictBadge.vue';
import { whereabouts } from './whereabouts';

const project = useProject();
const board = useBoard();
const hand = useHand();

const placement = computed(() => board.selected && project.placements[board.selected.id]);
const clash = computed(selectedClash);
const outlook = computed(() => {
  const { landing, lesson, spot } = hand;
  if (!landing || !lesson || !spot) return '';
  const lines = explain(landing, lesson, project.index, project.placements);
  const slot = slotName(project.school.week, spot.day, spot.period);
  return `${lines[0].includes(slot) ? '' : `${slot}: `}${lines.join('. ')}.`;
});
</script>

<template>
  <div class="row bar" role="group" aria-label="Selected lesson">
    <div class="row grow" aria-live="polite">
      <p v-if="project.generating" class="muted">Lessons can be moved when generating has ended.</p>
      <template v-else-if="hand.landing">
        <VerdictBadge :drop="hand.landing" />
        <p class="grow reason small">{{ outlook }}</p>
      </template>
      <p v-else-if="hand.lifted" class="muted">
        Drop it on a slot, or on Unplaced to take it off the timetable.
      </p>
      <div v-else-if="board.selected" class="grow">
        <p class="truncate">
          <strong>{{ courseName(board.selected.course, project.index) }}</strong>
          <span v-if="clash" class="muted small">
            · {{ whereabouts(project.index, board.selected, placement) }}
          </span>
        </p>
        <p v-if="clash" class="truncate small clash" :title="clash">{{ clash }}</p>
        <p v-else class="truncate muted small">
          {{ whereabouts(project.index, board.selected, placement) }} ·
          <template v-if="placement?.locked">Unlock it to move it</template>
          <template v-else>Drag it, or press Enter to pick it up</template>
        </p>
      </div>
      <p v-else-if="!project.hasTimetable" class="muted">
        Nothing is placed yet. Generate a timetable, or drag lessons here from Unplaced.
      </p>
      <p v-else class="muted">
        Drag a lesson to move or swap it. By keyboard: <kbd>G</kbd> goes to the grid,
        <kbd>Enter</kbd> picks up, and <kbd>?</kbd> lists the keys.
      </p>
    </div>
    <p v-if="hand.lifted" class="muted small keys">
      <template v-if="isHeldOverClash()">
        <kbd>M</kbd>
        <template v-if="hand.grip === 'pointer'"> or <kbd>Shift</kbd> + drop</template>
        makes room ·
      </template>
      <template v-if="hand.grip === 'keyboard'">
        <kbd>N</kbd> next fit · <kbd>Enter</kbd> drops ·
      </template>
      <kbd>Esc</kbd> cancels
    </p>
    <template v-else-if="board.selected && placement && !project.generating">
      <button v-if="clash" class="primary" title="Key: M" @click="makeRoomForSelected">
        Make room
      </button>
      <button
        v-if="project.school.rooms.length > 0"
        title="Key: R"
        :disabled="placement.locked"
        @click="board.dialog = 'room'"
      >
        Room…
      </button>
      <button title="Key: L" @click="setLocked([board.selected], !placement.locked)">
        <AppIcon :name="placement.locked ? 'unlock' : 'lock'" :size="14" />
        {{ placement.locked ? 'Unlock' : 'Lock' }}
      </button>
      <button title="Key: Delete" :disabled="placement.locked" @click="unplace(board.selected)">
        Unplace
      </button>
    </template>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  height: 42px;
  padding-inline: 2px;
}

strong {
  font-weight: 600;
}

.clash {
  color: var(--bad);
}

.reason {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.keys {
  white-space: nowrap;
}
</style>
