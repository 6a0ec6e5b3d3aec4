<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import ViewSelect from '../../components/ViewSelect.vue';
import { useBoard } from '../board';
import LockButton from '../LockButton.vue';
import type { Pane } from '../pane';
import WeekGrid from './WeekGrid.vue';

const { pane } = defineProps<{ pane: Pane }>();
const board = useBoard();

const isSecond = computed(() => pane === board.second);
const shown = computed(() => (isSecond.value ? board.second : board.main));
const ownerKey = computed({
  get: () => pane.owner?.key ?? '',
  set(key) {
    if (isSecond.value) board.follows = false;
    shown.value.ownerKey = key;
  },
});
</script>

<template>
  <section class="grow stack pane" :aria-label="isSecond ? 'Second week' : 'Week'" data-owner>
    <div class="row">
      <template v-if="board.layout === 'two'">
        <ViewSelect v-model="shown.by" :label="isSecond ? 'And by' : 'View by'" class="kind" />
        <select v-model="ownerKey" class="grow owner" aria-label="Whose timetable">
          <option v-for="{ key, name } in pane.owners" :key="key" :value="key">{{ name }}</option>
        </select>
        <label v-if="isSecond" class="row follow" title="Turn to each lesson that is selected">
          <input v-model="board.follows" type="checkbox" />Follow
        </label>
      </template>
      <template v-else>
        <h2 class="truncate">{{ pane.owner?.name }}</h2>
        <p class="grow truncate muted">
          {{ counted(pane.owner?.lessons.length ?? 0, 'lesson') }}
          <template v-if="pane.week.unplaced.length > 0">
            · {{ pane.week.unplaced.length }} unplaced
          </template>
        </p>
      </template>
      <LockButton
        v-if="pane.owner"
        :lessons="pane.owner.lessons"
        :what="pane.owner.name"
        worded
        data-lock-owner
      />
    </div>
    <WeekGrid :pane="pane" />
  </section>
</template>

<style scoped>
.pane {
  container-type: inline-size;
  gap: 6px;
}

h2 {
  font-size: 18px;
}

.kind {
  white-space: nowrap;
}

.owner {
  font-weight: 600;
}

.follow {
  gap: 5px;
}
</style>
